import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

/** The lengths of all files below `folder`, added up. */
export function folderSize(folder: string): number {
  let size = 0
  for (const name of readdirSync(folder)) {
    const path = join(folder, name)
    const stats = statSync(path, { throwIfNoEntry: false })
    // It may have been renamed since the listing, and skipping it would count too little.
    if (!stats) return folderSize(folder)
    size += stats.isDirectory() ? folderSize(path) : stats.size
  }
  return size
}
