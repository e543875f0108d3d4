import { WINDOW_STEPS } from '../store'

/** The requests of one step, which leave the window together with the last of them. */
type Tally = [lastAt: number, count: number]

/** Oldest first. No stretch of a window's length ever holds more than the limit. */
export type SlidingWindow = Tally[]

/** 0 if one more request fits now. */
export function msUntilRoom(
  window: SlidingWindow,
  limit: number,
  windowMs: number,
  now: number,
): number {
  let newer = 0
  for (let index = window.length - 1; index >= 0; index--) {
    const [lastAt, count] = window[index] as Tally
    newer += count
    if (newer >= limit) return Math.max(0, lastAt + windowMs - now)
  }
  return 0
}

export function countRequest(window: SlidingWindow, windowMs: number, now: number): void {
  const step = windowMs / WINDOW_STEPS
  const newest = window.at(-1)
  if (newest && Math.floor(newest[0] / step) === Math.floor(now / step)) {
    newest[0] = now
    newest[1]++
    return
  }
  while (window[0] && window[0][0] + windowMs <= now) window.shift()
  window.push([now, 1])
}
