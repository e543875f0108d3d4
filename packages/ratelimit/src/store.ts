/** The option that a refused request exceeded. Minor releases may add names. */
export type LimitName = 'maxConcurrent' | 'maxConnections' | 'maxPerMinute' | 'maxSeeksPerMinute'

/** The limits, and the times that go with them. */
export interface Policy extends Readonly<Record<LimitName, number>> {
  /** The length of the sliding window. */
  readonly windowMs: number
  /** How long a lease holds unless it is renewed. */
  readonly leaseMs: number
  /** How long after its last connection a video still counts as being watched. */
  readonly watchMs: number
}

/** One connection's hold on a video. */
export interface Lease {
  readonly id: string
  readonly client: string
  /** `NO_VIDEO` takes no slot, and is watched whenever any video is. */
  readonly video: string
  readonly policy: Policy
}

export type Verdict =
  /** `watching` tells whether the client was already watching the video. */
  | { readonly refusedBy?: undefined; readonly watching: boolean }
  /** `waitMs` is 0 when only the end of a connection can help. */
  | { readonly refusedBy: LimitName; readonly waitMs: number }

/** What to put right when a request turns out to be for nothing. */
export interface Correction {
  /** Count it as a start after all. */
  readonly charge: boolean
  /** The video is not being watched. */
  readonly forget: boolean
}

/** Where the counts are kept. Only `memoryStore` and `redisStore` make one. */
export interface LimitStore {
  /** All else in a store is private. */
  readonly [Symbol.toStringTag]: 'LimitStore'
}

/** The inside of a `LimitStore`. Each call is atomic, and they take effect in the order made. */
export interface Store {
  /** Counts the request and grants the lease, or does neither. */
  admit(lease: Lease, isSeek: boolean): Verdict | Promise<Verdict>
  /** Also restores a lease that the store has lost. */
  renew(lease: Lease): void | Promise<void>
  release(lease: Lease, correction?: Correction): void | Promise<void>
  /** Names the part that holds the lease now, in a store whose parts fail one by one. */
  shardOf?(lease: Lease): string
  /** Works to reach the lease's shard again, and resolves once calls are worth making. Never fails. */
  recover?(lease: Lease): Promise<void>
}

export function sealed(store: Store): LimitStore {
  return Object.assign(store, { [Symbol.toStringTag]: 'LimitStore' } as const)
}

/** Undefined for what `sealed` did not give. */
export function unsealed(store: LimitStore): Store | undefined {
  return store?.[Symbol.toStringTag] === 'LimitStore' ? (store as LimitStore & Store) : undefined
}

export const NO_VIDEO = ''
/** In place of a shard's name, where there is none or it is not known. */
export const WHOLE_STORE = ''
/** For each client. The one watched longest ago is forgotten first. */
export const MOST_WATCHED = 64
/** Requests are tallied in this many steps of a window, so that a window's size has a bound. */
export const WINDOW_STEPS = 60
