interface Pacer {
    readonly chunkSize: number;
    delayMsFor(bytes: number): number;
}

/** The option that a refused request exceeded. Minor releases may add names. */
type LimitName = 'maxConcurrent' | 'maxConnections' | 'maxPerMinute' | 'maxSeeksPerMinute';
interface LimitStore {
    readonly [Symbol.toStringTag]: 'LimitStore';
}

interface RateLimiterOptions {
    readonly maxConcurrent?: number;
    readonly maxConnections?: number;
    readonly maxPerMinute?: number;
    readonly maxSeeksPerMinute?: number;
    readonly countEveryRequest?: boolean;
    readonly bytesPerSecond?: number;
    readonly burstBytes?: number;
    readonly storagePath?: string;
    readonly store?: LimitStore;
    readonly whenStoreDown?: 'allow' | 'refuse';
    readonly storeTimeout?: number;
    readonly leaseTime?: number;
}

interface Refusal {
    readonly allowed: false;
    readonly status: 429 | 503;
    readonly limit?: LimitName;
    readonly retryAfter: number;
    readonly headers: Record<string, string>;
    readonly storeError?: Error;
}

interface LimitedRequest {
    readonly ip?: string;
    readonly key?: string;
    readonly videoId: string;
    readonly range?: string | null;
    readonly part?: 'segment' | 'sidecar';
}
interface Admission {
    readonly allowed: true;
    readonly storeError?: Error;
    readonly pacer?: Pacer;
    release(ending?: {
        readonly missing?: boolean;
    }): void | Promise<void>;
}
declare class RateLimiter {
    #private;
    constructor(options?: RateLimiterOptions);
    admit(request: LimitedRequest): Promise<Admission | Refusal>;
}

interface MemoryStoreOptions {
    readonly maxClients?: number;
}
declare function memoryStore(options?: MemoryStoreOptions): LimitStore;

interface IoRedis {
    readonly status: string;
    evalsha(sha: string, keyCount: number, ...rest: string[]): Promise<unknown>;
    eval(script: string, keyCount: number, ...rest: string[]): Promise<unknown>;
}
interface NodeRedis {
    readonly isOpen: boolean;
    readonly isReady?: boolean;
    evalSha(sha: string, input: {
        keys: string[];
        arguments: string[];
    }): Promise<unknown>;
    eval(script: string, input: {
        keys: string[];
        arguments: string[];
    }): Promise<unknown>;
}
type RedisClient = IoRedis | NodeRedis;

interface RedisStoreOptions {
    readonly prefix?: string;
}
declare function redisStore(client: RedisClient, options?: RedisStoreOptions): LimitStore;

export { type Admission, type LimitName, type LimitStore, type LimitedRequest, type MemoryStoreOptions, type Pacer, RateLimiter, type RateLimiterOptions, type RedisClient, type RedisStoreOptions, type Refusal, memoryStore, redisStore };
