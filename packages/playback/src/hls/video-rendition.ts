import type { EncodedPacket } from 'mediabunny'
import { gapsIn, median } from '../median'
import { writeFragment } from '../muxing/fragment'
import { timeFrames } from '../muxing/frame-times'
import { timescaleIn } from '../muxing/init-segment'
import { LEAST_LEAD } from '../probe/tracks'
import { type Rendition, SLACK, spanOf } from './rendition'
import type { StoredVideo } from './stored-video'

const FEWEST_FRAMES = 8

export async function videoRendition(
  video: StoredVideo,
  cuts: readonly number[],
): Promise<Rendition> {
  const [origin = 0] = cuts
  const { bytes: header, delay } = await video.header()
  const timescale = timescaleIn(header)
  const ticks = (time: number): number => Math.round((time - origin) * timescale)

  async function segment(number: number): Promise<Buffer> {
    const [from, to] = spanOf(cuts, number)
    const isLast = number === cuts.length - 2
    const read = await video.groups(from, isLast ? Infinity : to)
    // Frames that show before the first key frame refer to one that the file lacks.
    const firstKey = number === 0 ? (read.packets[0]?.timestamp ?? origin) : -Infinity
    const decodable = read.packets.filter(({ timestamp }) => timestamp > firstKey - SLACK)
    const packets = number === 0 && isLast ? withEnoughFrames(decodable, to) : decodable

    const times = packets.map(({ timestamp }) => ticks(timestamp))
    const shown = number === 0 ? fromZero(times) : times
    const end = ticks(read.nextShown ?? to)
    const standing = isLast ? standingOf(shown, end, timescale) : 0
    const frames = timeFrames(shown, end - standing)
    const lead = Math.round(delay * timescale)
    const samples = packets.map(({ data, type }, n) => ({
      data,
      isKey: type === 'key',
      duration: frames[n]?.duration ?? 0,
      offset: (frames[n]?.offset ?? 0) + lead,
    }))
    if (!standing) return writeFragment(number, frames[0]?.decodeTime ?? ticks(from), samples)

    // Frames that are decoded after the one that stands must not wait for it, so they get a fragment of their own.
    const next = shown.indexOf(Math.max(...shown)) + 1
    const upToIt = samples
      .slice(0, next)
      .map((sample, n) =>
        n === next - 1 ? { ...sample, duration: sample.duration + standing } : sample,
      )
    const rest = frames[next]
      ? [writeFragment(number + 1, frames[next].decodeTime, samples.slice(next))]
      : []
    return Buffer.concat([writeFragment(number, frames[0]?.decodeTime ?? 0, upToIt), ...rest])
  }
  return { cuts, header: async () => header, segment }
}

/** A browser begins to play only once it holds a few frames, so a video of fewer repeats its first. */
function withEnoughFrames(packets: EncodedPacket[], end: number): EncodedPacket[] {
  const [key, ...rest] = packets
  if (!key || packets.length >= FEWEST_FRAMES) return packets
  const step =
    (Math.min(end, ...rest.map(({ timestamp }) => timestamp)) - key.timestamp) / FEWEST_FRAMES
  return [
    ...Array.from({ length: FEWEST_FRAMES }, (_, n) =>
      key.clone({ timestamp: key.timestamp + n * step }),
    ),
    ...rest,
  ]
}

/** For how many ticks the last frame stands still, because the sound goes on. */
function standingOf(shown: readonly number[], end: number, timescale: number): number {
  const inOrder = shown.toSorted((a, b) => a - b)
  const beyond = end - (inOrder.at(-1) ?? end) - median(gapsIn(inOrder))
  return beyond > LEAST_LEAD * timescale ? beyond : 0
}

/**
 * The first frame shows from the start of the timeline. Frames from before that, which an edit list
 * cuts off but later ones refer to, each last a single tick.
 */
function fromZero(times: readonly number[]): number[] {
  const ranks = new Map(times.toSorted((a, b) => a - b).map((time, rank) => [time, rank]))
  return times.map((time, n) => (n === 0 ? 0 : Math.max(time, ranks.get(time) ?? 0)))
}
