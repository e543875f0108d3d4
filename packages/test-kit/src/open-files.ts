import { fstatSync, readdirSync, readlinkSync, statSync } from 'node:fs'
import { join } from 'node:path'

/** How many descriptors this process holds on files under `folder`. */
export function openFilesUnder(folder: string): number {
  const isInside = process.platform === 'linux' ? byPath(folder) : byInode(folder)
  return readdirSync('/dev/fd').filter((fd) => {
    try {
      return isInside(Number(fd))
    } catch {
      return false // Closed since it was listed.
    }
  }).length
}

/** Also sees files that have been deleted. */
function byPath(folder: string): (fd: number) => boolean {
  return (fd) => readlinkSync(`/dev/fd/${fd}`).startsWith(`${folder}/`)
}

function byInode(folder: string): (fd: number) => boolean {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  const inodes = new Set(names.map((name) => statSync(join(folder, name)).ino))
  return (fd) => inodes.has(fstatSync(fd).ino)
}
