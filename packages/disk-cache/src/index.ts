export {
  type CachedVideo,
  type CacheStatus,
  DiskCache,
  type DiskCacheOptions,
  type WrapOptions,
} from './disk-cache'
export { DiskCacheError } from './disk-cache-error'
