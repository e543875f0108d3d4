import { type EncodedPacket, EncodedPacketSink, type InputVideoTrack } from 'mediabunny'
import { writeFragment } from './fragment'
import { withLengthPrefixes } from './framing'
import { copiedHeader, timescaleIn } from './init-segment'
import { type Rendition, SLACK, spanOf } from './rendition'

/** Enough to meet the deepest reordering that an encoder uses. */
const FRAMES_FOR_DELAY = 48
/** Two frames of film, for a file that begins to reorder only later. */
const LEAST_DELAY = 2 / 24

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

    const lead = Math.round(delay * timescale)
    const decodeTimes = decodeTimesOf(
      packets.map(({ timestamp }) => ticks(timestamp)),
      lead,
    )
    const end = ticks(read.nextShown ?? to)
    const samples = packets.map(({ data, type, timestamp }, n) => {
      const decodeTime = decodeTimes[n] ?? 0
      return {
        data: isAnnexB ? withLengthPrefixes(data) : data,
        isKey: type === 'key',
        duration: Math.max(0, (decodeTimes[n + 1] ?? Math.max(end, decodeTime + 1)) - decodeTime),
        offset: ticks(timestamp) - decodeTime + lead,
      }
    })
    return writeFragment(number, decodeTimes[0] ?? ticks(from), samples)
  }
  return { cuts, header, segment }
}

/**
 * Only times of showing are stored. In order they serve as times of decoding, brought forward where
 * a varying frame rate would have a frame decoded more than `lead` after it shows.
 */
function decodeTimesOf(shown: readonly number[], lead: number): number[] {
  const times = shown.toSorted((a, b) => a - b)
  for (let n = times.length - 1; n > 0; n--) {
    times[n] = Math.min(times[n] ?? 0, (shown[n] ?? 0) + lead, (times[n + 1] ?? Infinity) - 1)
  }
  return times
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
  while (packet && !(stop && packet.type === 'key' && packet.timestamp >= stop.timestamp)) {
    packets.push(packet)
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

/**
 * How long a frame may have to be decoded before it shows. Added to every composition time, it
 * keeps them from preceding their decoding, which readers treat in different ways.
 */
async function reorderDelay(sink: EncodedPacketSink): Promise<number> {
  const options = { metadataOnly: true }
  const times: number[] = []
  let packet = await sink.getFirstKeyPacket(options)
  while (packet && times.length < FRAMES_FOR_DELAY) {
    times.push(packet.timestamp)
    packet = await sink.getNextPacket(packet, options)
  }
  const leads = times.toSorted((a, b) => a - b).map((time, n) => time - (times[n] ?? 0))
  const longest = Math.max(LEAST_DELAY, ...leads)
  // Whole milliseconds, with one to spare for times that were rounded to them.
  return Math.ceil(longest * 1000 + 1) / 1000
}
