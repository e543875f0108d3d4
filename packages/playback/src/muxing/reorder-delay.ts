import type { EncodedPacketSink } from 'mediabunny'

/** Enough to meet the deepest reordering that an encoder uses. */
export const FRAMES_FOR_DELAY = 48
/** In frames, for a file that begins to reorder only later. */
const LEAST_DEPTH = 2
/** In seconds. */
const LONGEST_DELAY = 1

/**
 * How long a frame may have to be decoded before it shows. Added to every composition time, it
 * keeps them from preceding their decoding, which readers treat in different ways.
 */
export async function reorderDelay(sink: EncodedPacketSink): Promise<number> {
  const options = { metadataOnly: true }
  const times: number[] = []
  let packet = await sink.getFirstKeyPacket(options)
  while (packet && times.length < FRAMES_FOR_DELAY) {
    times.push(packet.timestamp)
    packet = await sink.getNextPacket(packet, options)
  }
  return delayOf(times)
}

/** @param times When the first frames show, in the order of decoding. */
export function delayOf(times: readonly number[]): number {
  const inOrder = times.toSorted((a, b) => a - b)
  const depth = Math.max(LEAST_DEPTH, ...times.map((time, n) => n - inOrder.indexOf(time)))
  const gaps = inOrder.slice(1).map((time, n) => time - (inOrder[n] ?? 0))
  const longest = Math.min(depth * Math.max(0, ...gaps), LONGEST_DELAY)
  // Whole milliseconds, with two to spare for times that were rounded to them.
  return Math.ceil(longest * 1000 + 2) / 1000
}
