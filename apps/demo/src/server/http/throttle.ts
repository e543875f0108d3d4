import { memoryStore, RateLimiter } from '@vs/ratelimit'
import { Refusal } from '../refusal'

/** A check that throws once an address has been through it `maxPerMinute` times. */
export function throttle(maxPerMinute: number): (ip: string) => Promise<void> {
  const limiter = new RateLimiter({ maxPerMinute, maxConcurrent: Infinity, store: memoryStore() })
  return async (ip) => {
    const decision = await limiter.admit({ ip, videoId: 'attempt' })
    if (decision.allowed) return decision.release()
    throw new Refusal(
      429,
      `Too many attempts. Try again in ${decision.retryAfter} seconds.`,
      decision.headers,
    )
  }
}
