import type { EncodedPacket } from 'mediabunny'
import { writeFragment } from '../muxing/fragment'
import { adtsFrames } from '../muxing/framing'
import { copiedHeader, timescaleIn } from '../muxing/init-segment'
import type { AudioPackets } from './audio-packets'
import { type Rendition, SLACK, spanOf } from './rendition'

/** A time further from the grid than two roundings to milliseconds is meant as it is. */
const MOST_ROUNDING = 0.0015

export async function copiedAudio(
  audio: AudioPackets,
  cuts: readonly number[],
): Promise<Rendition> {
  const [origin = 0] = cuts
  const header = await copiedHeader(audio.track)
  const timescale = timescaleIn(header)
  const config = await audio.track.getDecoderConfig()
  const isAdts = (await audio.track.getCodec()) === 'aac' && !config?.description

  function ticks(packet: EncodedPacket): number {
    const onGrid = audio.timeOnGrid(packet)
    const time = Math.abs(onGrid - packet.timestamp) < MOST_ROUNDING ? onGrid : packet.timestamp
    // Rounded apart, or a start between two samples would round now up and now down.
    const start = Math.round((audio.start - origin) * timescale)
    return Math.max(0, start + Math.round((time - audio.start) * timescale))
  }

  async function segment(number: number): Promise<Buffer> {
    const [from, to] = spanOf(cuts, number)
    const end = number === cuts.length - 2 ? Infinity : to - SLACK
    const covering = await audio.covering(from - SLACK, end)
    // The packet in which the timeline begins is kept if most of it lies within.
    const packets = covering.filter(
      ({ timestamp, duration }) => timestamp + (number === 0 ? duration / 2 : 0) >= from - SLACK,
    )
    const times = packets.map(ticks)
    const samples = packets
      .filter(({ timestamp }) => timestamp < end)
      .map(({ data, duration }, n) => {
        const [time = 0, next = time + Math.round(duration * timescale)] = times.slice(n, n + 2)
        return {
          data: isAdts ? Buffer.concat(adtsFrames(data)) : data,
          duration: Math.max(0, next - time),
          isKey: true,
          offset: 0,
        }
      })
    return writeFragment(number, times[0] ?? Math.round((from - origin) * timescale), samples)
  }
  return { cuts, header, segment }
}
