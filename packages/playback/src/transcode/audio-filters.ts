import type { AacFormat } from '../predict/aac-format'

/**
 * ffmpeg's own downmix adds the channels up, and clips. This one lifts the centre, where speech is,
 * by 6 dB against the rest, and then scales all so that no sum can pass full scale.
 */
const DOWNMIX = 'center_mix_level=1.414:surround_mix_level=0.5:rematrix_maxval=0.95'

/** Gives sound of this rate and layout. Sound that has the layout already is not mixed. */
export function mixing({ sampleRate, layout }: AacFormat): string[] {
  return [
    // Newer versions of ffmpeg would take the levels that AC-3 suggests in place of ours.
    'asidedata=delete',
    `aresample=${sampleRate}:${layout === 'stereo' ? DOWNMIX : 'rematrix_maxval=1'}`,
    `aformat=channel_layouts=${layout}`,
  ]
}
