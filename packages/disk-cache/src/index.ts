export { type CachedVideo, type CacheStatus, DiskCache } from './disk-cache'
export { DiskCacheError } from './disk-cache-error'
export type { CacheEvent, DiskCacheOptions, WrapOptions } from './options'
