import type { AacFormat } from '../predict/aac-format'

/**
 * ffmpeg's own downmix adds the channels up, and clips. This one lifts the centre, where speech is,
 * by 6 dB against the rest, and then scales all so that no sum can pass full scale.
 */
const DOWNMIX = 'center_mix_level=1.414:surround_mix_level=0.5:rematrix_maxval=0.95'

/** Gives sound of this rate and layout. */
export function mixing(
  { sampleRate, layout }: AacFormat,
  sourceChannels: number | undefined,
): string[] {
  const isDownmix = layout === 'stereo' && sourceChannels !== 2
  const options = isDownmix ? `:${DOWNMIX}` : layout === '5.1' ? ':rematrix_maxval=1' : ''
  return [`aresample=${sampleRate}${options}`, `aformat=channel_layouts=${layout}`]
}
