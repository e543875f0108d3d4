import { realpath } from 'node:fs/promises'
import type { ScanProgress } from '../../api'
import type { Catalog, Media } from './catalog'
import type { Folders } from './folders'
import { type FoundFile, walk } from './walk'

interface ScannerParts {
  readonly folders: Folders
  readonly catalog: Catalog
  /** The app's own data, which a media folder may well contain. */
  readonly dataFolder: string
  /** Looks inside a new file. */
  read(media: Media): Promise<void>
  onError(error: unknown): void
}

/** Finds the files in the background: first all their names, and then what is in each. */
export class Scanner {
  progress: ScanProgress | undefined
  readonly #parts: ScannerParts
  #running: Promise<void> | undefined
  #isWanted = false
  #isStopped = false

  constructor(parts: ScannerParts) {
    this.#parts = parts
  }

  /** A scan that is asked for during another follows it. Resolves when none is left. */
  scan(): Promise<void> {
    this.#isWanted = true
    this.#running ??= this.#runWhileWanted()
    return this.#running
  }

  async stop(): Promise<void> {
    this.#isStopped = true
    await this.#running
  }

  async #runWhileWanted(): Promise<void> {
    do {
      this.#isWanted = false
      await this.#list()
        .then(() => this.#readNewFiles())
        .catch(this.#parts.onError)
    } while (this.#isWanted && !this.#isStopped)
    this.progress = undefined
    this.#running = undefined
  }

  async #list(): Promise<void> {
    const { folders, catalog, dataFolder } = this.#parts
    let done = 0
    this.progress = { phase: 'listing', done, total: 0 }
    const visited = new Set([await realpath(dataFolder)])
    for (const folder of folders.active()) {
      const files: FoundFile[] = []
      for await (const file of walk(folder.path, visited)) {
        if (this.#isStopped) return
        files.push(file)
        this.progress = { phase: 'listing', done: ++done, total: 0 }
      }
      // It may have been taken out in the meantime.
      if (folders.active().some(({ id }) => id === folder.id)) catalog.reconcile(folder, files)
    }
  }

  async #readNewFiles(): Promise<void> {
    const unread = this.#parts.catalog.unread()
    for (const [done, media] of unread.entries()) {
      // A newer listing comes first. The rest of these are still unread after it.
      if (this.#isStopped || this.#isWanted) return
      this.progress = { phase: 'reading', done, total: unread.length }
      await this.#parts.read(media).catch(this.#parts.onError)
    }
  }
}
