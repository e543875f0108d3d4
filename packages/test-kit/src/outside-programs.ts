import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { TestContext } from 'vitest'

const DEBIAN_PACKAGES = {
  apache2: 'apache2-bin libapache2-mod-xsendfile',
  chromium: 'chromium',
  curl: 'curl',
  ffmpeg: 'ffmpeg',
  nginx: 'nginx',
  'qbittorrent-nox': 'qbittorrent-nox',
  'redis-server': 'redis-server',
  openssl: 'openssl',
}

/** The path of a program that a test needs. Without it the test is skipped, or fails in CI. */
export function outsideProgram(context: TestContext, name: keyof typeof DEBIAN_PACKAGES): string {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  const path = folders.map((folder) => join(folder, name)).find(existsSync)
  return (
    path ??
    missing(context, `${name} on the PATH. On Debian: apt-get install ${DEBIAN_PACKAGES[name]}`)
  )
}

export function missing(context: TestContext, what: string): never {
  if (process.env.CI) throw new Error(`This test needs ${what}`)
  // Reporters hide the reason for a skip, so it is printed as well.
  process.stderr.write(`Skipped "${context.task.name}": it needs ${what}\n`)
  return context.skip(`needs ${what}`)
}
