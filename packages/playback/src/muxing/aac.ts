// The little of ISO/IEC 14496-3 that is needed to describe AAC, and to write its silence.
import { EncodedPacketSink, type InputAudioTrack } from 'mediabunny'
import { Bits } from '../containers/bits'

/** Samples in a frame. */
export const AAC_FRAME = 1024

const RATES = [96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000]
const LOW_COMPLEXITY = 2
const [SINGLE, PAIR, BASS, END] = ['000', '001', '011', '111']
/** The elements of a frame, by the number of its channel layout. */
const LAYOUTS = [
  undefined,
  [SINGLE],
  [PAIR],
  [SINGLE, PAIR],
  [SINGLE, PAIR, SINGLE],
  [SINGLE, PAIR, PAIR],
  [SINGLE, PAIR, PAIR, BASS],
  [SINGLE, PAIR, PAIR, PAIR, BASS],
]
/** A gain, and then a long window that has no bands. */
const EMPTY_CHANNEL = `01100100${'0'.repeat(14)}`

export interface AacSetup {
  /** Before any band replication. */
  readonly sampleRate: number
  /** Zero where the stream spells out a layout of its own. */
  readonly channelLayout: number
}

export async function aacSetupOf(track: InputAudioTrack): Promise<AacSetup> {
  const { description } = (await track.getDecoderConfig()) ?? {}
  if (!(description instanceof Uint8Array)) {
    return adtsSetupOf(
      (await new EncodedPacketSink(track).getFirstPacket())?.data ?? new Uint8Array(),
    )
  }
  const bits = new Bits(Buffer.from(description))
  if (bits.take(5) === 31) bits.take(6)
  const rate = bits.take(4)
  return {
    sampleRate: rate === 15 ? bits.take(24) : (RATES[rate] ?? 0),
    channelLayout: bits.take(4),
  }
}

function adtsSetupOf([, , third = 0, fourth = 0]: Uint8Array): AacSetup {
  return {
    sampleRate: RATES[(third >> 2) & 15] ?? 0,
    channelLayout: ((third & 1) << 2) | (fourth >> 6),
  }
}

/** The AudioSpecificConfig of plain AAC. Up to six channels, their count is the number of their layout. */
export function aacConfig(sampleRate: number, channels: number): Uint8Array {
  const config = (LOW_COMPLEXITY << 11) | (RATES.indexOf(sampleRate) << 7) | (channels << 3)
  return Uint8Array.of(config >> 8, config & 0xff)
}

/** Undefined for a layout that is not one of the usual. */
export function silentFrame(channelLayout: number): Uint8Array | undefined {
  const elements = LAYOUTS[channelLayout]?.map((kind, n, all) => {
    const instance = all.slice(0, n).filter((earlier) => earlier === kind).length
    const channels = kind === PAIR ? `0${EMPTY_CHANNEL}${EMPTY_CHANNEL}` : EMPTY_CHANNEL
    return kind + instance.toString(2).padStart(4, '0') + channels
  })
  const bytes = elements && [...elements, END].join('').match(/.{1,8}/g)
  return bytes
    ? Uint8Array.from(bytes, (bits) => Number.parseInt(bits.padEnd(8, '0'), 2))
    : undefined
}
