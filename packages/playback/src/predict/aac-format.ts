import type { AudioTrack } from '../probe/probe-types'

const BITS_PER_CHANNEL = 96_000

/** Mono or stereo, at a rate that divides the source's where there is one. */
export function aacFormatOf({ channels, sampleRate = 48_000 }: AudioTrack): {
  channels: number
  sampleRate: number
  bitRate: number
} {
  const count = channels === 1 ? 1 : 2
  const fitting = [48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 8000]
  return {
    channels: count,
    sampleRate: fitting.find((rate) => sampleRate % rate === 0) ?? 48_000,
    bitRate: count * BITS_PER_CHANNEL,
  }
}
