import { hash } from 'node:crypto'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import type { ByteRange, Content, OpenHint, Source } from '@vs/range'
import { CachedContent } from './cached-content'
import { Catalog } from './catalog'
import { DiskCacheError, ignore, toDiskCacheError } from './disk-cache-error'
import type { Entry } from './entry'
import { FOLDER_NAME } from './folder/file-names'
import { listEntries, removeAllBut } from './inventory'
import { openCached } from './open-cached'
import { SharedOpens } from './shared-opens'
import type { CacheEvent } from './visit'

export interface DiskCacheOptions {
  /** The folder. Default: `videostream` in `XDG_CACHE_HOME`, or in `~/.cache`. */
  readonly path?: string
  /** The most bytes that the cache may take. At least 1 MiB. Default: 10 GiB. */
  readonly maxDisk?: number
  /** Seconds before the origin is asked whether a video has changed. Default: 86,400. */
  readonly ttl?: number
}

export interface WrapOptions {
  /** Replaces the cache's `ttl`. */
  readonly ttl?: number
  /** Throws away what is stored, and fetches anew. Default: false. */
  readonly fresh?: boolean
  /**
   * Names the entry, for signed URLs whose query changes. All who use one key share its bytes,
   * whatever their credentials. Default: the source's `cacheKey`.
   */
  readonly key?: string | ((source: Source) => string)
  /** Each opening is one `hit` or one `miss`, perhaps after `expired`. */
  readonly onEvent?: (event: CacheEvent) => void
  /** For failures that playback survives: of the disk, or of an origin while stale bytes serve. */
  readonly onError?: (error: unknown) => void
}

export interface CachedVideo {
  readonly source: string
  readonly size: number
  /** The bytes that are held. */
  readonly ranges: readonly ByteRange[]
  readonly expiresAt: Date
}

export interface CacheStatus {
  readonly path: string
  /** What counts against `maxDisk`. */
  readonly bytes: number
  readonly videos: readonly CachedVideo[]
}

type KeyOption = Pick<WrapOptions, 'key'>

interface Shared {
  readonly catalog: Catalog
  readonly opens: SharedOpens
}

const SMALLEST_MAX_DISK = 1024 * 1024

// By folder, so that making a cache in every request loses nothing.
const sharedByPath = new Map<string, Shared>()

/**
 * Stores the parts of videos that were watched. Any number of caches and processes may share a folder.
 *
 * @example
 * const cached = new DiskCache({ path: '/var/cache/video' }).wrap(httpSource(url))
 */
export class DiskCache {
  readonly #path: string
  readonly #maxDisk: number
  readonly #ttl: number
  readonly #shared: Shared

  constructor({
    path = defaultPath(),
    maxDisk = 10 * 2 ** 30,
    ttl = 86_400,
  }: DiskCacheOptions = {}) {
    if (typeof path !== 'string' || path === '') throw new TypeError('path must name a folder')
    if (!Number.isSafeInteger(maxDisk) || maxDisk < SMALLEST_MAX_DISK) {
      throw new TypeError(`maxDisk must be a whole number of bytes, at least ${SMALLEST_MAX_DISK}`)
    }
    this.#path = resolve(path)
    this.#maxDisk = maxDisk
    this.#ttl = checkTtl(ttl)
    this.#shared = sharedByPath.get(this.#path) ?? {
      catalog: new Catalog(join(this.#path, FOLDER_NAME)),
      opens: new SharedOpens(),
    }
    sharedByPath.set(this.#path, this.#shared)
  }

  /** The same source, through the cache. */
  wrap(source: Source, options: WrapOptions = {}): Source {
    const { fresh = false } = options
    const notify = harmless(options.onEvent)
    const report = harmless(options.onError)
    const ttl = checkTtl(options.ttl ?? this.#ttl)
    const { catalog, opens } = this.#shared
    const maxDisk = this.#maxDisk
    catalog.folder.fitLogTo(maxDisk)
    const hasCustomKey = options.key !== undefined
    return {
      id: source.id,
      async open(hint: OpenHint = {}): Promise<Content> {
        const key = await keyOf(source, options)
        return openCached(
          { catalog, opens, source, key, hasCustomKey, ttl, fresh, maxDisk, notify, report },
          hint,
        )
      },
    }
  }

  /** Stores a video, or a range of it, before anyone asks. Rejects if it cannot be stored. */
  async prefetch(
    source: Source,
    {
      start = 0,
      end = Infinity,
      signal,
      ...options
    }: OpenHint & Pick<WrapOptions, 'key' | 'ttl' | 'fresh'> = {},
  ): Promise<void> {
    if (!(Number.isSafeInteger(start) && start >= 0 && end >= start)) {
      throw new TypeError('start and end must be byte positions, in that order')
    }
    let failure: unknown = new DiskCacheError(
      `${source.id} cannot be stored: it has no size, or there is no room`,
    )
    const onError = (error: unknown): void => {
      failure = error
    }
    const hint = { start, end: end === Infinity ? undefined : end, signal }
    const content = await this.wrap(source, { ...options, onError }).open(hint)
    const last = Math.min(end, (content.size ?? 0) - 1)
    try {
      if (!(content instanceof CachedContent)) throw failure
      for await (const piece of content.spans({ start, end: last }, signal)) {
        if (piece instanceof Uint8Array) throw failure
      }
    } finally {
      await content.close()
    }
    // Its end may have evicted its beginning.
    if (start <= last && !content.holds({ start, end: last })) throw failure
  }

  /** The bytes of a video that are held, in order. */
  async ranges(source: Source, options: KeyOption = {}): Promise<ByteRange[]> {
    const { catalog } = this.#shared
    const key = await keyOf(source, options)
    const entry = await orCacheError(catalog.folder.prepare().then(() => catalog.find(key)))
    return entry ? rangesOf(entry) : []
  }

  /** Removes one video. False if it was not there. */
  async delete(source: Source, options: KeyOption = {}): Promise<boolean> {
    const { catalog } = this.#shared
    const removing = catalog.change(await keyOf(source, options), async (entry) => {
      await catalog.folder.sync()
      if (entry) await catalog.remove(entry)
      await catalog.folder.rest()
      return entry !== undefined
    })
    return orCacheError(removing)
  }

  async status(): Promise<CacheStatus> {
    const { catalog } = this.#shared
    const videos = (await orCacheError(listEntries(catalog))).map((entry) => {
      const { source, size, expiresAt } = entry.record
      return { source, size, ranges: rangesOf(entry), expiresAt: new Date(expiresAt) }
    })
    return { path: this.#path, bytes: catalog.folder.index.cost, videos }
  }

  /** Removes every video, or those that have expired, and no file that is not the cache's own. */
  async clear({
    expired = false,
  }: {
    expired?: boolean
  } = {}): Promise<{ videos: number; bytes: number }> {
    const { catalog } = this.#shared
    const entries = await orCacheError(listEntries(catalog))
    const kept = expired ? entries.filter(({ record }) => record.expiresAt > Date.now()) : []
    const bytes = await orCacheError(removeAllBut(catalog, entries, kept))
    return { videos: entries.length - kept.length, bytes }
  }

  /** Creates the folder and reads its index, which otherwise happens at the first request. */
  load(): Promise<void> {
    return orCacheError(this.#shared.catalog.folder.prepare())
  }

  /** Closes idle files now, and gives up revalidations that nobody is waiting for. */
  close(): Promise<void> {
    this.#shared.opens.stopLingering()
    return this.#shared.catalog.folder.rest()
  }
}

async function keyOf(source: Source, { key }: KeyOption): Promise<string> {
  const chosen = typeof key === 'function' ? key(source) : key
  if (key !== undefined && (typeof chosen !== 'string' || chosen === '')) {
    throw new TypeError('key must be a string that is not empty, or a function that gives one')
  }
  const name = chosen ? `key ${chosen}` : `source ${(await source.cacheKey?.()) ?? source.id}`
  return hash('sha256', name).slice(0, 32)
}

/** A listener's mistake must break no read, least of all a fill that others follow. */
function harmless<T>(listener: ((value: T) => unknown) | undefined): (value: T) => void {
  if (!listener) return ignore
  return (value) => {
    try {
      const result = listener(value)
      if (result instanceof Promise) result.catch(ignore)
    } catch {}
  }
}

function rangesOf(entry: Entry): ByteRange[] {
  return entry.blocks.ranges.map((range) => ({ ...range }))
}

function checkTtl(ttl: number): number {
  if (typeof ttl === 'number' && ttl >= 0) return ttl
  throw new TypeError('ttl must be a number of seconds, 0 or more')
}

function defaultPath(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'videostream')
}

function orCacheError<T>(work: Promise<T>): Promise<T> {
  return work.catch((cause: unknown) => Promise.reject(toDiskCacheError(cause)))
}
