import { buffer } from 'node:stream/consumers'
import type { CacheHandler } from '@vs/core'
import { memorySource } from '@vs/drivers'
import { type Content, readParts, type Source } from '@vs/range'

export interface Kept {
  readonly bytes: Buffer
  readonly contentType: string
}

/**
 * Keeps what ffmpeg has made in a cache, under that cache's budget. A name must hold all that
 * decides the bytes, since nothing here expires. A cache that fails only costs the making again.
 */
export class Store {
  readonly #cache: CacheHandler | undefined
  readonly #onError: (error: unknown) => void

  constructor(cache: CacheHandler | undefined, onError: (error: unknown) => void) {
    this.#cache = cache
    this.#onError = onError
  }

  /** Undefined unless all of it is held. */
  get(name: string): Promise<Kept | undefined> {
    return this.#readThrough(nowhere(name), false).catch(() => undefined)
  }

  /** Whether its start is held, which is cheaper to learn than whether all of it is. */
  async has(name: string): Promise<boolean> {
    const content = await this.#open(nowhere(name), false).catch(() => undefined)
    await content?.close()
    return content !== undefined
  }

  async put(name: string, { bytes, contentType }: Kept): Promise<void> {
    const { open } = memorySource(bytes, { contentType })
    await this.#readThrough({ id: name, open }, true).catch(this.#onError)
  }

  async #readThrough(source: Source, fresh: boolean): Promise<Kept | undefined> {
    const content = await this.#open(source, fresh)
    if (!content) return undefined
    try {
      const { size = Infinity, contentType = 'application/octet-stream' } = content
      return { bytes: await buffer(readParts(content, [{ start: 0, end: size - 1 }])), contentType }
    } finally {
      await content.close()
    }
  }

  async #open(source: Source, fresh: boolean): Promise<Content | undefined> {
    return this.#cache
      ?.wrap(source, { ttl: Infinity, fresh, onError: this.#onError })
      .open({ start: 0 })
  }
}

/** A source for the cache to turn to when it holds nothing. */
function nowhere(name: string): Source {
  return { id: name, open: () => Promise.reject(new Error(`${name} is not kept`)) }
}
