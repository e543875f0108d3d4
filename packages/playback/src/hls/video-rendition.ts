import { type EncodedPacket, EncodedPacketSink, type InputVideoTrack } from 'mediabunny'
import { gapsIn, median } from '../median'
import { writeFragment } from '../muxing/fragment'
import { timeFrames } from '../muxing/frame-times'
import { withLengthPrefixes } from '../muxing/framing'
import { copiedHeader, timescaleIn } from '../muxing/init-segment'
import { reorderDelay } from '../muxing/reorder-delay'
import { type Rendition, SLACK, spanOf } from './rendition'
import { LEAST_LEAD } from './timeline'

/** A segment is built in memory. These allow for minutes between key frames. */
const MOST_FRAMES = 50_000
const MOST_BYTES = 512 * 2 ** 20
const FEWEST_FRAMES = 8

export async function videoRendition(
  track: InputVideoTrack,
  cuts: readonly number[],
): Promise<Rendition> {
  const sink = new EncodedPacketSink(track)
  const [origin = 0] = cuts
  const config = await track.getDecoderConfig()
  const isMpeg = /^(avc|hev|hvc)/.test(config?.codec ?? '')
  const delay = isMpeg ? await reorderDelay(sink) : 0
  const header = await copiedHeader(track, delay)
  const timescale = timescaleIn(header)
  const ticks = (time: number): number => Math.round((time - origin) * timescale)
  const isAnnexB = isMpeg && !config?.description

  async function segment(number: number): Promise<Buffer> {
    const [from, to] = spanOf(cuts, number)
    const isLast = number === cuts.length - 2
    const read = await readGroups(sink, from, isLast ? Infinity : to)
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
      data: isAnnexB ? withLengthPrefixes(data) : data,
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

/**
 * The packets from the key frame at `from` to the one at `to`. Both ends are found in the same
 * way, so neighbours meet exactly even where the index names a frame that is no key frame.
 */
async function readGroups(
  sink: EncodedPacketSink,
  from: number,
  to: number,
): Promise<{ packets: EncodedPacket[]; nextShown?: number }> {
  const options = { metadataOnly: true }
  let packet = (await sink.getKeyPacket(from + SLACK)) ?? (await sink.getFirstKeyPacket())
  const stop = to === Infinity ? null : await sink.getKeyPacket(to + SLACK, options)
  const packets: EncodedPacket[] = []
  let bytes = 0
  while (packet && !(stop && packet.type === 'key' && packet.timestamp >= stop.timestamp)) {
    bytes += packet.byteLength
    if (packets.push(packet) > MOST_FRAMES || bytes > MOST_BYTES) {
      throw new RangeError('The key frames are impossibly far apart')
    }
    packet = await sink.getNextPacket(packet)
  }
  if (!packet) return { packets }

  // In an open group of pictures, frames that follow the key frame show before it.
  let nextShown = packet.timestamp
  for (const keyTime = nextShown; packet && packet.timestamp <= keyTime; ) {
    nextShown = Math.min(nextShown, packet.timestamp)
    packet = await sink.getNextPacket(packet, options)
  }
  return { packets, nextShown }
}
