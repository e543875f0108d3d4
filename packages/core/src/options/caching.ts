import { DiskCache, type DiskCacheOptions, type WrapOptions } from '@vs/disk-cache'
import type { CacheHandler } from '../cache-handler'
import { BOOLEAN, checkOptions, FUNCTION, type Rules, seconds, TEXT, wholeNumber } from './checks'

/**
 * How a chain is cached. Times are seconds and sizes bytes.
 *
 * @example
 * videos.remote(url).cache({ ttl: 3600, maxDisk: 2 ** 30 })
 */
export interface CacheOptions extends DiskCacheOptions, Pick<WrapOptions, 'fresh' | 'key'> {
  /** Default: true. */
  readonly enabled?: boolean
}

/** How one chain is cached. */
export interface Caching extends CacheOptions {
  readonly handler: CacheHandler
}

const RULES: Rules<CacheOptions> = {
  enabled: BOOLEAN,
  ttl: seconds(0, Infinity),
  fresh: BOOLEAN,
  path: TEXT,
  maxDisk: wholeNumber(1024 * 1024, Number.MAX_SAFE_INTEGER, 'bytes'),
  key: {
    allowed: 'a string, or a function that gives one',
    accepts: (value) => TEXT.accepts(value) || FUNCTION.accepts(value),
  },
}

/** `options` laid over `earlier`. Giving options turns caching on, unless they say otherwise. */
export function resolveCaching(
  options: CacheOptions,
  earlier: Caching | undefined,
  ownHandler: CacheHandler | undefined,
): Caching {
  const {
    enabled = true,
    ttl = earlier?.ttl,
    fresh = earlier?.fresh,
    path = earlier?.path,
    maxDisk = earlier?.maxDisk,
    key = earlier?.key,
  } = checkOptions('cache', options, RULES)
  const handler = ownHandler ?? new DiskCache({ path, maxDisk })
  return { enabled, ttl, fresh, path, maxDisk, key, handler }
}
