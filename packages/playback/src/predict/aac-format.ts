import type { AudioTrack } from '../probe/probe-types'

const BITS_PER_CHANNEL = 96_000
const SURROUND = { channels: 6, bitRate: 384_000, layout: '5.1' }
const RATES = [48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 8000]

export interface AacFormat {
  readonly channels: number
  /** As ffmpeg names it. */
  readonly layout: string
  readonly sampleRate: number
  readonly bitRate: number
}

/** Mono, stereo or 5.1, at a rate that divides the source's where there is one. */
export function aacFormatOf(
  { channels, sampleRate = 48_000 }: AudioTrack,
  surround = false,
): AacFormat {
  const count = channels === 1 ? 1 : 2
  const plain = {
    channels: count,
    bitRate: count * BITS_PER_CHANNEL,
    layout: count === 1 ? 'mono' : 'stereo',
  }
  return {
    ...(surround ? SURROUND : plain),
    sampleRate: RATES.find((rate) => sampleRate % rate === 0) ?? 48_000,
  }
}
