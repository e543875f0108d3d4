import type { Freshness } from '@vs/range'
import type { VideoRecord } from './video-record'

/** In seconds, where neither a ttl nor the origin says. RFC 9111 leaves that to the cache (4.2.2). */
const USUAL_LIFETIME = 86_400
/** A file that has grown is looked at again this soon, and less often the longer it rests. */
const WHILE_GROWING = 2
/** An encoder that has been stopped is often started again, under the same names. */
const AFTER_STREAM = 10
/** A file that had been written to this shortly before it was fetched may be unfinished. */
const STILL_WARM_MS = 60_000

/** What the caller has chosen in place of the origin's word, if anything. */
interface Policy {
  readonly ttl: number | undefined
}

export function mayKeep(freshness: Freshness | undefined, { ttl }: Policy): boolean {
  return ttl !== undefined || !freshness?.noStore
}

/** In seconds from the origin's answer. */
export function lifetimeOf(freshness: Freshness | undefined, policy: Policy): number {
  const { lifetime = USUAL_LIFETIME, live = Infinity } = freshness ?? {}
  return mayKeep(freshness, policy) ? Math.min(live, policy.ttl ?? lifetime) : 0
}

export function lifetimeOfRecord(record: VideoRecord, policy: Policy): number {
  const { freshness, validatedAt, grewAt, wasLive, isDoubted } = record
  if (isDoubted) return 0
  const lifetime = lifetimeOf(freshness, policy)
  if (wasLive) return Math.min(lifetime, AFTER_STREAM)
  if (grewAt === undefined || policy.ttl !== undefined) return lifetime
  return Math.min(lifetime, Math.max(WHILE_GROWING, (validatedAt - grewAt) / 1000))
}

export function mayBeGrowing({ lastModified = 0, grewAt = 0, validatedAt }: VideoRecord): boolean {
  return validatedAt - Math.max(lastModified, grewAt) < STILL_WARM_MS
}

export function secondsLeft({ record }: { readonly record: VideoRecord }, policy: Policy): number {
  return secondsLeftOf(lifetimeOfRecord(record, policy), record.validatedAt)
}

export function secondsLeftOf(lifetime: number, since: number): number {
  const age = (Date.now() - since) / 1000
  // The clock has been set back, so the true age is unknown.
  return age < 0 ? 0 : lifetime - age
}

/** Whether an expired copy may stand in for an origin that fails (RFC 9111, 4.2.4). */
export function mayServeStale(entry: { readonly record: VideoRecord }, policy: Policy): boolean {
  const { freshness, isDoubted } = entry.record
  if (isDoubted || !mayKeep(freshness, policy)) return false
  return policy.ttl !== undefined || -secondsLeft(entry, policy) < (freshness?.staleFor ?? Infinity)
}
