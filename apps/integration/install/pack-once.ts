import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CHECKOUT } from '../test/checkout'

/** Packs every package, for all the test files. */
export function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'vs-tarballs-'))
  execFileSync('pnpm', ['--filter', '@vs/*', 'pack', '--pack-destination', folder], {
    cwd: CHECKOUT,
  })
  project.provide('tarballs', folder)
  return () => rmSync(folder, { recursive: true })
}
