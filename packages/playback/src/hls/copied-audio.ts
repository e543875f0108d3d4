import type { EncodedPacket } from 'mediabunny'
import { AAC_FRAME, aacSetupOf, silentFrame } from '../muxing/aac'
import { writeFragment } from '../muxing/fragment'
import { adtsFrames } from '../muxing/framing'
import { copiedHeader, timescaleIn } from '../muxing/init-segment'
import type { AudioPackets } from './audio-packets'
import { type Rendition, SLACK, spanOf } from './rendition'
import { SHORTEST_SOUND } from './timeline'

/** A time further from the grid than two roundings to milliseconds is meant as it is. */
const MOST_ROUNDING = 0.0015
/** In seconds. Players take a shorter pause for a rounding. */
const LEAST_PAUSE = 0.1

type Packet = Pick<EncodedPacket, 'data' | 'timestamp' | 'duration'>
type Silence = Omit<Packet, 'timestamp'>

export async function copiedAudio(
  audio: AudioPackets,
  cuts: readonly number[],
): Promise<Rendition> {
  const [origin = 0] = cuts
  const header = await copiedHeader(audio.track)
  const timescale = timescaleIn(header)
  const isAac = (await audio.track.getCodec()) === 'aac'
  const isAdts = isAac && !(await audio.track.getDecoderConfig())?.description
  const silence = isAac ? await silenceOf(audio) : undefined

  function ticks(packet: Packet): number {
    const onGrid = audio.timeOnGrid(packet)
    const time = Math.abs(onGrid - packet.timestamp) < MOST_ROUNDING ? onGrid : packet.timestamp
    // Rounded apart, or a start between two samples would round now up and now down.
    const start = Math.round((audio.start - origin) * timescale)
    return Math.max(0, start + Math.round((time - audio.start) * timescale))
  }

  async function segment(number: number): Promise<Buffer> {
    const [from, to] = spanOf(cuts, number)
    const end = number === cuts.length - 2 ? Infinity : to - SLACK
    const stored: Packet[] = []
    for await (const { data, timestamp, duration } of audio.covering(from - SLACK, end)) {
      stored.push({ data: isAdts ? Buffer.concat(adtsFrames(data)) : data, timestamp, duration })
    }
    if (silence && (cuts.at(-1) ?? 0) - origin < SHORTEST_SOUND)
      stored.push({ ...silence, timestamp: origin + SHORTEST_SOUND })
    const covering = silence
      ? evened(stored, silence, origin, [from, Math.max(to, origin + SHORTEST_SOUND)])
      : stored
    // The packet in which the timeline begins is kept if most of it lies within.
    const packets = covering.filter(
      ({ timestamp, duration }) => timestamp + (number === 0 ? duration / 2 : 0) >= from - SLACK,
    )
    const times = packets.map(ticks)
    const samples = packets
      .filter(({ timestamp }) => timestamp < end)
      .map(({ data, duration }, n) => {
        const [time = 0, next = time + Math.round(duration * timescale)] = times.slice(n, n + 2)
        return { data, duration: Math.max(0, next - time), isKey: true, offset: 0 }
      })
    return writeFragment(number, times[0] ?? Math.round((from - origin) * timescale), samples)
  }
  return { cuts, header: async () => header, segment }
}

async function silenceOf({ track }: AudioPackets): Promise<Silence | undefined> {
  const { sampleRate, channelLayout } = await aacSetupOf(track)
  const data = silentFrame(channelLayout)
  return data && sampleRate > 0 ? { data, duration: AAC_FRAME / sampleRate } : undefined
}

/**
 * Browsers play frame after frame, whatever their times. So a pause is filled with silence, and a
 * frame that falls back behind an earlier one is left out.
 *
 * @param wanted Silence is made only about this stretch.
 */
function evened(
  packets: readonly Packet[],
  silence: Silence,
  origin: number,
  [from, to]: readonly [number, number],
): Packet[] {
  const even: Packet[] = []
  for (const packet of packets) {
    const last = even.at(-1)
    if (last && packet.timestamp <= last.timestamp - SLACK) continue
    const isTrackStart = !last && packet.timestamp > from
    const start = last
      ? last.timestamp + silence.duration
      : isTrackStart
        ? origin
        : packet.timestamp
    const pause = packet.timestamp - start
    const count = pause > LEAST_PAUSE ? Math.round(pause / silence.duration) : 0
    const step = pause / count
    for (
      let n = Math.max(0, Math.floor((from - start) / step));
      n < count && start + (n - 1) * step < to;
      n++
    ) {
      even.push({ ...silence, timestamp: start + n * step })
    }
    even.push(packet)
  }
  return even
}
