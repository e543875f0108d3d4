import { EncodedPacketSink, type InputVideoTrack } from 'mediabunny'
import { gapsIn, median } from '../median'
import { SLACK } from './rendition'

/** In seconds. A segment runs on to the first key frame after it. */
export const SEGMENT_DURATION = 4
const ENCODED_DURATION = 2
/** A last segment any shorter might hold no packet at all. */
const SHORTEST_TAIL = 0.5
/** A viewer who seeks waits while one segment is encoded, however far apart the key frames are. */
const LONGEST_CONVERTED = 4.5

/** Cuts at key frames, from the first one to the end of the track. */
export async function videoCuts(
  track: InputVideoTrack,
  indexed: readonly number[] = [],
): Promise<number[]> {
  const sink = new EncodedPacketSink(track)
  const first = await sink.getFirstKeyPacket({ metadataOnly: true })
  if (!first) throw new RangeError('The video has no key frame')
  const listed = [first.timestamp, ...indexed.filter((time) => time > first.timestamp + SLACK)]
  const stated = indexed.length > 0 ? await track.getDurationFromMetadata() : null

  // An index may lack any stretch. It shows as a gap far wider than the others, which is scanned.
  const widestTrusted = Math.max(2 * SEGMENT_DURATION, 3 * medianGap(listed))
  const keyTimes: number[] = []
  for (const [n, time] of listed.entries()) {
    keyTimes.push(time)
    const next = listed[n + 1]
    if ((next ?? stated ?? Infinity) - time <= widestTrusted) continue
    for await (const found of keyTimesBetween(sink, time, next ?? Infinity)) keyTimes.push(found)
  }

  return cutsAtKeys(keyTimes, await track.computeDuration())
}

export function cutsAtKeys(keyTimes: readonly number[], end: number): number[] {
  const cuts = keyTimes.slice(0, 1)
  for (const time of keyTimes) {
    const isFarEnough = time - (cuts.at(-1) ?? 0) >= SEGMENT_DURATION - SLACK
    if (isFarEnough && time < end) cuts.push(time)
  }
  return [...cuts, end]
}

/**
 * Cuts for a track that has sound from `start` to `end`: those of the video where it has any, so
 * that a seek needs one segment of each, and even ones after that.
 */
export function audioCuts(video: readonly number[], start: number, end: number): number[] {
  const [origin = start, ...inner] = video.slice(0, -1)
  const beyond = evenCuts(inner.at(-1) ?? origin, end, SEGMENT_DURATION).slice(1, -1)
  const all = [...inner, ...beyond.filter((time) => time >= (video.at(-1) ?? origin))]
  const within = all.filter((time) => time > start + SHORTEST_TAIL && time < end - SHORTEST_TAIL)
  return [origin, ...within, Math.max(end, origin + SLACK)]
}

/** The same cuts, with more between those that are too far apart for audio that is converted. */
export function subdivided(cuts: readonly number[]): number[] {
  return cuts.flatMap((from, n) => {
    const span = (cuts[n + 1] ?? from) - from
    const length = Math.max(1, Math.ceil(span / LONGEST_CONVERTED))
    return Array.from({ length }, (_, part) => from + (part * span) / length)
  })
}

/** A viewer who seeks waits for one segment, so they are short. The last is at least half as long as the others. */
export function encodingCuts(start: number, end: number): number[] {
  return evenCuts(start, end, ENCODED_DURATION, ENCODED_DURATION / 2)
}

export function evenCuts(
  start: number,
  end: number,
  step: number,
  shortestTail = SHORTEST_TAIL,
): number[] {
  const length = Math.max(1, Math.ceil((end - start - shortestTail) / step))
  if (length > 1e6) throw new RangeError('The track has an impossible duration')
  return [...Array.from({ length }, (_, n) => start + n * step), end]
}

async function* keyTimesBetween(
  sink: EncodedPacketSink,
  from: number,
  to: number,
): AsyncGenerator<number> {
  const options = { metadataOnly: true }
  let key = await sink.getKeyPacket(from + SLACK, options)
  while (key && key.timestamp < to - SLACK) {
    if (key.timestamp > from + SLACK) yield key.timestamp
    key = await sink.getNextKeyPacket(key, options)
  }
}

function medianGap(times: readonly number[]): number {
  // Two gaps say nothing of what is usual.
  return times.length < 4 ? 0 : median(gapsIn(times))
}
