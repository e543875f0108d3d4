import { EncodedPacketSink, type InputAudioTrack, type InputVideoTrack } from 'mediabunny'
import type { KeyPlace } from '../containers/layout'
import { SLACK } from './rendition'

/** In seconds. RFC 8216 section 4.1 leaves a far shorter segment than the others out of the peak. */
const SHORTEST_COUNTED = 1
const AUDIO_PACKETS = 200
/** Sound may grow louder after its start, and then takes more bits. */
const AUDIO_SWING = 1.3
const LEAST_PER_CHANNEL = 96_000

/** In bits a second. */
export interface BitRates {
  readonly mean: number
  /** Of the segment that takes most. */
  readonly peak: number
}

/** @param marks How many bytes lie before each cut. */
export function ratesBetween(marks: readonly KeyPlace[]): BitRates {
  const rateOf = (from: KeyPlace | undefined, to: KeyPlace | undefined): number =>
    from && to && to.time > from.time
      ? (8 * (to.position - from.position)) / (to.time - from.time)
      : 0
  const mean = rateOf(marks[0], marks.at(-1))
  const peak = marks.reduce((most, to, n) => {
    const isShort = to.time - (marks[n - 1]?.time ?? 0) < SHORTEST_COUNTED
    return Math.max(most, rateOf(marks[n - (isShort ? 2 : 1)], to))
  }, mean)
  return { mean, peak }
}

export async function audioRates(track: InputAudioTrack): Promise<BitRates> {
  const { averageBitrate: mean } = await track.computePacketStats(AUDIO_PACKETS)
  return {
    mean,
    peak: Math.max(
      AUDIO_SWING * mean,
      LEAST_PER_CHANNEL * Math.min(2, await track.getNumberOfChannels()),
    ),
  }
}

/** An index spares reading the file, but counts its sound too. */
export function placesAt(cuts: readonly number[], places: readonly KeyPlace[]): KeyPlace[] {
  const isCut = new Set(cuts)
  return places.filter(({ time }, n) => n === 0 || n === places.length - 1 || isCut.has(time))
}

export async function bytesUpTo(
  cuts: readonly number[],
  track: InputVideoTrack,
): Promise<KeyPlace[]> {
  const marks = [{ time: cuts[0] ?? 0, position: 0 }]
  let position = 0
  const sink = new EncodedPacketSink(track)
  const options = { metadataOnly: true }
  for (
    let packet = await sink.getFirstPacket(options);
    packet;
    packet = await sink.getNextPacket(packet, options)
  ) {
    const time = cuts[marks.length] ?? Infinity
    if (packet.timestamp > time - SLACK) marks.push({ time, position })
    position += packet.byteLength
  }
  return [...marks, { time: cuts.at(-1) ?? 0, position }]
}
