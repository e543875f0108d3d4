/**
 * Only times of showing are stored. Each frame gets the duration for which it shows, and times of
 * decoding follow from those. With any other durations, a browser sees gaps where the rate varies.
 *
 * @param shown In the order of decoding.
 */
export function timeFrames(
  shown: readonly number[],
  end: number,
): { decodeTime: number; duration: number; offset: number }[] {
  const inOrder = shown.toSorted((a, b) => a - b)
  const nextAfter = new Map(inOrder.map((time, n) => [time, inOrder[n + 1] ?? end]))
  let clock = inOrder[0] ?? 0
  return shown.map((time) => {
    const decodeTime = clock
    const duration = Math.max(1, (nextAfter.get(time) ?? time) - time)
    // Of frames with the same time, only one lasts.
    nextAfter.delete(time)
    clock += duration
    return { decodeTime, duration, offset: time - decodeTime }
  })
}
