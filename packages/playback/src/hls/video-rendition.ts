import { type EncodedPacket, EncodedPacketSink, type InputVideoTrack } from 'mediabunny'
import { writeFragment } from '../muxing/fragment'
import { withLengthPrefixes } from '../muxing/framing'
import { copiedHeader, timescaleIn } from '../muxing/init-segment'
import { reorderDelay } from '../muxing/reorder-delay'
import { type Rendition, SLACK, spanOf } from './rendition'

/** A segment is built in memory. These allow for minutes between key frames. */
const MOST_FRAMES = 50_000
const MOST_BYTES = 512 * 2 ** 20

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
    const packets = read.packets.filter(({ timestamp }) => timestamp > origin - SLACK)

    const shown = packets.map(({ timestamp }) => ticks(timestamp))
    const frames = timeFrames(shown, ticks(read.nextShown ?? to))
    const lead = Math.round(delay * timescale)
    const samples = packets.map(({ data, type }, n) => ({
      data: isAnnexB ? withLengthPrefixes(data) : data,
      isKey: type === 'key',
      duration: frames[n]?.duration ?? 0,
      offset: (frames[n]?.offset ?? 0) + lead,
    }))
    return writeFragment(number, frames[0]?.decodeTime ?? ticks(from), samples)
  }
  return { cuts, header, segment }
}

/**
 * Only times of showing are stored. Each frame gets the duration for which it shows, and times of
 * decoding follow from those. With any other durations, a browser sees gaps where the rate varies.
 *
 * @param shown In the order of decoding.
 */
function timeFrames(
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
  let packet = await sink.getKeyPacket(from + SLACK)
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
