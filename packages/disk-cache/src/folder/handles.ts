import { readFileSync } from 'node:fs'
import { type FileHandle, open } from 'node:fs/promises'
import { ignore } from '../disk-cache-error'
import type { CacheFile } from './cache-file'

const MOST_KEPT_OPEN = 512
/** The most of the process's descriptors that idle files may take. Sockets need the rest. */
const SHARE_KEPT_OPEN = 1 / 8
/** Where the system does not tell its limit: the lowest that is common. */
const ASSUMED_LIMIT = 256
const SWEEP_MS = 1000

/** Keeps files open for a moment after use: opening one costs as much as sending a range of it. */
export class Handles {
  /** Whether each open file has been used since the last sweep. */
  readonly #open = new Map<CacheFile, boolean>()
  #sweeper: NodeJS.Timeout | undefined

  /** The file is in use from this call on, even if it rejects: `release` it. */
  acquire(file: CacheFile, path: string, flags = 'r'): Promise<FileHandle> {
    this.retain(file)
    file.handle ??= open(path, flags)
    return file.handle
  }

  /** For a file that is open already. */
  retain(file: CacheFile): void {
    file.users++
    this.#open.set(file, true)
  }

  release(file: CacheFile, keepOpen: boolean): void {
    file.users--
    if (!keepOpen || this.#open.size > mostKeptOpen()) void this.closeIfIdle(file)
    else this.#sweeper ??= setInterval(() => this.#sweep(), SWEEP_MS).unref()
  }

  async closeIfIdle(file: CacheFile): Promise<void> {
    if (file.users > 0) return
    const { handle } = file
    file.handle = undefined
    this.#open.delete(file)
    await handle?.then((opened) => opened.close()).catch(ignore)
  }

  async closeAllIdle(): Promise<void> {
    await Promise.all([...this.#open.keys()].map((file) => this.closeIfIdle(file)))
  }

  #sweep(): void {
    for (const [file, wasUsed] of this.#open) {
      if (wasUsed) this.#open.set(file, false)
      else void this.closeIfIdle(file)
    }
    if (this.#open.size > 0) return
    clearInterval(this.#sweeper)
    this.#sweeper = undefined
  }
}

let limit: number | undefined

function mostKeptOpen(): number {
  try {
    limit ??= Number(
      /open files +(\d+)/.exec(readFileSync('/proc/self/limits', 'latin1'))?.[1] ?? Infinity,
    )
  } catch {
    limit = ASSUMED_LIMIT
  }
  return Math.min(MOST_KEPT_OPEN, limit * SHARE_KEPT_OPEN)
}
