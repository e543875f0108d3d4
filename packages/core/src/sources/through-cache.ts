import type { DiskCache } from '@vs/disk-cache'
import type { Source } from '@vs/range'
import type { Recipe } from '../options/recipe'

const EVENT_NAMES = { hit: 'onCacheHit', miss: 'onCacheMiss', expired: 'onCacheExpired' } as const

/** The request that is told what the cache did for it. */
export interface CacheObserver {
  readonly recipe: Recipe
  emit(name: (typeof EVENT_NAMES)[keyof typeof EVENT_NAMES], details: object): void
  report(cause: unknown): void
}

/** `source` through the chain's cache, if it has one. */
export function throughCache(source: Source, observer: CacheObserver): Source {
  const { caching, instance } = observer.recipe
  if (!caching?.enabled || source.local) return source
  const { handler, ttl, fresh, key, path } = caching
  if (!instance.settings.cacheHandler) instance.diskCaches.set(path, handler as DiskCache)
  return handler.wrap(source, {
    ttl,
    fresh,
    key,
    onEvent: (event) => observer.emit(EVENT_NAMES[event], {}),
    onError: (error) => void observer.report(error),
  })
}
