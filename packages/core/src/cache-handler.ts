import type { DiskCache, WrapOptions } from '@vs/disk-cache'
import type { Source } from '@vs/range'

/** Your own cache, in place of the disk cache. A `DiskCache` is one. */
export interface CacheHandler {
  /** Called for every request. */
  wrap(source: Source, options: WrapOptions): Source
  /** As that of a `DiskCache`. Without it, a live stream that starts over gets its old segments. */
  readonly expire?: DiskCache['expire']
}
