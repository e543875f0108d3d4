import { RecentMap } from '../recent-map'
import type { Outline, Target } from './outline'

/** Counted in segments, over all streams. */
const MOST_REMEMBERED = 200_000
/** A stream that nobody has asked for in this many lifetimes of its playlist may have started over unseen. */
const UNSEEN_FOR = { lifetimes: 6, leastMs: 3000 }

/** The cached files that may be of an earlier stream, or of an earlier round of this one. */
export interface Doubts {
  /** The newest first. */
  readonly targets: readonly Target[]
  /** Those that a template matches are doubted if they were fetched before this time. */
  readonly templatesBefore: number | undefined
}

interface Seen {
  readonly outline: Outline
  readonly places: Outline['places']
  readonly at: number
  /** Undefined once the stream has ended. */
  readonly live: number | undefined
  readonly settled: Promise<void>
}

/**
 * Follows the live playlists of a mount. Encoders use a segment's name again, when they start
 * over or wrap around, so a copy from before a playlist named it anew must not be served unasked.
 */
export class LiveStreams {
  readonly #seen = new RecentMap<Seen>(MOST_REMEMBERED, ({ places }) => places.size + 10)

  has(path: string): boolean {
    return this.#seen.get(path) !== undefined
  }

  /**
   * Resolves once `settle` has dealt with all that this version of the playlist puts in doubt.
   *
   * @param version.live Undefined once the stream has ended.
   * @param version.isExcerpt It answers a low-latency request, so it may be partial or overtaken.
   */
  follow(
    path: string,
    outline: Outline,
    version: { readonly live: number | undefined; readonly isExcerpt: boolean },
    settle: (doubts: Doubts) => Promise<void>,
  ): Promise<void> | undefined {
    const { live, isExcerpt } = version
    const before = this.#seen.get(path)
    if (!before && live === undefined) return undefined
    const at = Date.now()
    const recent =
      before && at - before.at <= longestGap(before, outline, live) ? before : undefined
    if (recent?.outline === outline) {
      this.#seen.set(path, { ...recent, at })
      return recent.settled
    }

    const isBack = before?.live === undefined && live !== undefined
    const isRestart = before !== undefined && (isBack || hasStartedOver(before, outline, isExcerpt))
    const known = isRestart ? undefined : recent?.places
    const targets = [...outline.places].flatMap(([place, { target }]) =>
      known?.has(place) ? [] : target,
    )
    const templatesBefore = isRestart ? at : before ? undefined : outline.startedAt
    const doubts = { targets: targets.reverse(), templatesBefore }
    const settled = Promise.all([before?.settled, settle(doubts)]).then(() => {})
    const keepsOlder = isExcerpt && known && known.size < 10 * outline.places.size
    const places = keepsOlder ? new Map([...known, ...outline.places]) : outline.places
    this.#seen.set(path, { outline, places, at, live, settled })
    return settled
  }
}

/** In milliseconds: how long a stream may go unwatched and still be taken for the same one. */
function longestGap(before: Seen, outline: Outline, now: number | undefined): number {
  const live = now ?? before.live
  if (live === undefined) return Infinity
  // A stream that runs gains a segment in two lifetimes. This one may be at the same point again.
  if (before.outline === outline) return Math.max(1, 2 * live) * 1000
  return Math.max(UNSEEN_FOR.leastMs, UNSEEN_FOR.lifetimes * live * 1000)
}

function hasStartedOver({ outline: old, places }: Seen, now: Outline, isExcerpt: boolean): boolean {
  const hasFallen = ([name, count]: [string, number]): boolean =>
    count < (old.counters.get(name) ?? 0)
  return (
    now.startedAt !== old.startedAt ||
    [...now.dates].some(([sequence, date]) => (old.dates.get(sequence) ?? date) !== date) ||
    (!isExcerpt && [...now.counters].some(hasFallen)) ||
    [...now.places].some(([place, { detail }]) => (places.get(place)?.detail ?? detail) !== detail)
  )
}
