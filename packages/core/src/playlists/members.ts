import { RecentMap } from '../recent-map'
import { decodePath } from '../request-path'
import type { Outline } from './outline'

const MOST_FILES = 100_000
const MOST_FOLDERS = 2000
const MOST_TEMPLATES_IN_A_FOLDER = 64

/** The files that playlists have lately named, each with the playlist whose viewing it belongs to. */
export class Members {
  readonly #byPath = new RecentMap<string>(MOST_FILES)
  /** By the folder that a template begins with, and then by its pattern. */
  readonly #byFolder = new RecentMap<Map<string, { paths: RegExp; head: string }>>(MOST_FOLDERS)
  #hasTemplates = false

  /** All paths are decoded. */
  add(path: string, head: string, { targets, templates }: Outline): void {
    for (const { rawPath } of targets) this.#byPath.set(decodePath(rawPath), head)
    // A player asks for a live playlist again and again, whatever it is called.
    this.#byPath.set(path, head)
    for (const { folder, paths } of templates) {
      const others = [...(this.#byFolder.get(folder) ?? [])].slice(-MOST_TEMPLATES_IN_A_FOLDER)
      this.#byFolder.set(folder, new Map(others).set(paths.source, { paths, head }))
      this.#hasTemplates = true
    }
  }

  headOf(path: string): string | undefined {
    return this.#byPath.get(path) ?? (this.#hasTemplates ? this.#byTemplate(path) : undefined)
  }

  #byTemplate(path: string): string | undefined {
    for (let slash = 0; slash !== -1; slash = path.indexOf('/', slash + 1)) {
      for (const { paths, head } of this.#byFolder.get(path.slice(0, slash + 1))?.values() ?? []) {
        if (paths.test(path)) return head
      }
    }
    return undefined
  }
}
