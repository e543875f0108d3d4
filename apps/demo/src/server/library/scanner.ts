import { realpath } from 'node:fs/promises'
import type { ScanProgress } from '../../api'
import type { Catalog, Media } from './catalog'
import type { Folders } from './folders'
import type { PlacedFile } from './recognise'
import { walk } from './walk'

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
    // The user's own folders go together, since a file may have moved from one to another.
    for (const kind of ['samples', 'uploads', 'own'] as const) {
      const files: PlacedFile[] = []
      for (const folder of folders.active().filter((one) => one.kind === kind)) {
        for await (const file of walk(folder.path, visited)) {
          if (this.#isStopped) return
          files.push({ ...file, folderId: folder.id })
          this.progress = { phase: 'listing', done: ++done, total: 0 }
        }
      }
      // One may have been taken out in the meantime.
      const active = new Set(folders.active().map(({ id }) => id))
      catalog.reconcile(
        kind,
        files.filter(({ folderId }) => active.has(folderId)),
      )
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
