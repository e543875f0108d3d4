import { type LimitedRequest, RateLimiter, type RateLimiterOptions } from '@vs/ratelimit'
import type { Claims } from '@vs/tokens'
import type { StreamRequest } from '../request'
import {
  asConfigError,
  BOOLEAN,
  checkOptions,
  FROM_REQUEST,
  oneOf,
  type Rules,
  rulesElsewhere,
  TEXT,
} from './checks'

/**
 * The limits for each client, and how a request is counted.
 *
 * @example
 * chain.rateLimit({ maxConcurrent: 3, key: (request, claims) => claims?.jti })
 */
export interface RateLimitOptions extends RateLimiterOptions {
  /** Default: true. */
  readonly enabled?: boolean
  /** The client's address. Default: the request's. A Fetch `Request` has none. */
  readonly ip?: string | null
  /** Names the client in place of its address. Where there is none, the address does. */
  readonly key?: string | null | ((request: StreamRequest, claims?: Claims) => string | undefined)
  /** The video that this request is for. Default: the source, or the folder of a segment. */
  readonly videoId?: string
  /** What this request is of that video. Default: told by the source's extension. */
  readonly part?: LimitedRequest['part']
}

/** How one chain is limited. */
export interface Limiting {
  readonly options: RateLimitOptions
  readonly limiter: RateLimiter
}

const REQUEST_RULES = {
  enabled: BOOLEAN,
  ip: FROM_REQUEST,
  key: {
    allowed: 'a string, or a function that gives one',
    accepts: (value: unknown): boolean =>
      value === null || ['string', 'function'].includes(typeof value),
  },
  videoId: TEXT,
  part: oneOf(['segment', 'sidecar']),
}
const RULES: Rules<RateLimitOptions> = {
  ...rulesElsewhere('maxConcurrent', 'maxConnections', 'maxPerMinute', 'maxSeeksPerMinute'),
  ...rulesElsewhere('countEveryRequest', 'bytesPerSecond', 'burstBytes'),
  ...rulesElsewhere('storagePath', 'store', 'whenStoreDown', 'storeTimeout', 'leaseTime'),
  ...REQUEST_RULES,
}

/** `given` laid over `earlier`. Giving options turns limits on, unless they say otherwise. */
export function resolveLimiting(given: RateLimitOptions, earlier: Limiting | undefined): Limiting {
  const changes = Object.entries(checkOptions('rateLimit', given, RULES)).filter(
    ([, value]) => value !== undefined,
  )
  const hasOwnStore = given.store !== undefined || given.storagePath !== undefined
  const options: RateLimitOptions = {
    ...earlier?.options,
    ...(hasOwnStore && { store: undefined, storagePath: undefined }),
    enabled: true,
    ...Object.fromEntries(changes),
  }
  const keepsLimits = earlier && changes.every(([name]) => name in REQUEST_RULES)
  const limiter = keepsLimits ? earlier.limiter : limiterFor(options)
  return { options, limiter }
}

function limiterFor(options: RateLimitOptions): RateLimiter {
  const { enabled, ip, key, videoId, part, ...limits } = options
  return asConfigError(() => new RateLimiter(limits))
}
