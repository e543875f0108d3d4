import { readdir, realpath, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { kindByName } from './file-names'

export interface FoundFile {
  /** From the root, with `/` between names. */
  readonly path: string
  readonly size: number
  readonly modifiedAt: number
}

const NEVER_MEDIA = /^(\.|@eaDir$|\$RECYCLE\.BIN$|node_modules$)/i

/**
 * The media files under `root`. What cannot be read is passed over, and links are followed.
 *
 * @param visited Real paths of folders to leave out. It grows, so that no link leads in a circle.
 */
export async function* walk(
  root: string,
  visited: Set<string>,
  below = '',
): AsyncGenerator<FoundFile> {
  const folder = await realpath(join(root, below)).catch(() => undefined)
  if (folder === undefined || visited.has(folder)) return
  visited.add(folder)

  for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
    const isMedia = kindByName(entry.name) !== undefined
    if (NEVER_MEDIA.test(entry.name) || (entry.isFile() && !isMedia)) continue
    const path = below + entry.name
    const stats = await stat(join(folder, entry.name)).catch(() => undefined)
    if (stats?.isDirectory()) yield* walk(root, visited, `${path}/`)
    else if (stats?.isFile() && isMedia)
      yield { path, size: stats.size, modifiedAt: Math.floor(stats.mtimeMs) }
  }
}
