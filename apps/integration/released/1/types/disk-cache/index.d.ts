import { Source, OpenHint, ByteRange } from './../range/index.js';

type CacheEvent = 'hit' | 'miss' | 'expired';

interface DiskCacheOptions {
    readonly path?: string;
    readonly maxDisk?: number;
    readonly ttl?: number;
}
interface WrapOptions {
    readonly ttl?: number;
    readonly fresh?: boolean;
    readonly key?: string | ((source: Source) => string);
    readonly onEvent?: (event: CacheEvent) => void;
    readonly onError?: (error: unknown) => void;
}
type KeyOption = Pick<WrapOptions, 'key'>;
type PrefetchOptions = OpenHint & Pick<WrapOptions, 'key' | 'ttl' | 'fresh'>;

interface CachedVideo {
    readonly source: string;
    readonly size: number;
    readonly ranges: readonly ByteRange[];
    readonly expiresAt: Date;
}
interface CacheStatus {
    readonly path: string;
    readonly bytes: number;
    readonly videos: readonly CachedVideo[];
}
declare class DiskCache {
    #private;
    constructor(options?: DiskCacheOptions);
    wrap(source: Source, options?: WrapOptions): Source;
    prefetch(source: Source, options?: PrefetchOptions): Promise<void>;
    ranges(source: Source, options?: KeyOption): Promise<ByteRange[]>;
    delete(source: Source, options?: KeyOption): Promise<boolean>;
    status(): Promise<CacheStatus>;
    clear(options?: {
        readonly expired?: boolean;
    }): Promise<{
        videos: number;
        bytes: number;
    }>;
    load(): Promise<void>;
    close(): Promise<void>;
}

declare class DiskCacheError extends Error {
    readonly name = "DiskCacheError";
    readonly code = "cache_failed";
}

export { type CacheEvent, type CacheStatus, type CachedVideo, DiskCache, DiskCacheError, type DiskCacheOptions, type WrapOptions };
