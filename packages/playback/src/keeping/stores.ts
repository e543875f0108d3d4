import type { MountedFile } from '@vs/core'
import { DiskCache, type DiskCacheOptions } from '@vs/disk-cache'
import { Store } from './store'

/** The folder and the budget of the disk cache that keeps what is made. False keeps nothing. */
export type KeepingOptions = false | Pick<DiskCacheOptions, 'path' | 'maxDisk'>

/** Chooses the cache: the one in the options, or else the mount's, or else the default one. */
export class Stores {
  readonly #isChosen: boolean
  readonly #own: DiskCache | undefined

  constructor(options: KeepingOptions | undefined) {
    this.#isChosen = options !== undefined
    this.#own = options === false ? undefined : new DiskCache(options)
  }

  for({ cache, report }: Pick<MountedFile, 'cache' | 'report'>): Store {
    return new Store(this.#isChosen ? this.#own : (cache ?? this.#own), report)
  }

  async close(): Promise<void> {
    await this.#own?.close()
  }
}
