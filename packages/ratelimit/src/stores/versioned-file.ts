import { randomUUID } from 'node:crypto'
import { type FileHandle, link, mkdir, open, readdir, readFile, unlink } from 'node:fs/promises'
import { join } from 'node:path'

const VERSION = /^\d+$/
const DRAFT = '.draft'
const LOST_THE_RACE = new Set(['EEXIST', 'ENOENT'])

/**
 * Replaces the text that `folder` holds, atomically across processes and with no lock that a
 * killed or stopped process could keep. `change` runs again whenever another process was faster.
 *
 * Each version is a file named by its number, and a link to the next number can be made only once.
 * A slow writer could still take a number that was used and deleted. So a writer makes its draft
 * before it looks, and a winner deletes the drafts that it saw before the versions that it saw.
 */
export async function updateVersioned(
  folder: string,
  change: (text: string) => string,
): Promise<void> {
  for (;;) {
    const draft = join(folder, randomUUID() + DRAFT)
    const handle = await create(folder, draft)
    try {
      const names = await readdir(folder)
      const versions = names.filter((name) => VERSION.test(name))
      const latest = Math.max(0, ...versions.map(Number))
      const text = latest === 0 ? '' : await readFile(join(folder, `${latest}`), 'utf8')
      const changed = change(text)
      if (changed === text) return

      await handle.writeFile(changed)
      await link(draft, join(folder, `${latest + 1}`))
      for (const name of [...names.filter((name) => name.endsWith(DRAFT)), ...versions]) {
        await remove(join(folder, name))
      }
      return
    } catch (error) {
      if (!LOST_THE_RACE.has(codeOf(error))) throw error
    } finally {
      await handle.close()
      await remove(draft)
    }
  }
}

async function create(folder: string, path: string): Promise<FileHandle> {
  try {
    return await open(path, 'wx')
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error
    await mkdir(folder, { recursive: true })
    return open(path, 'wx')
  }
}

async function remove(path: string): Promise<void> {
  try {
    await unlink(path)
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error
  }
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? ''
}
