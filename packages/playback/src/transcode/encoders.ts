import type { Rung } from './ladder'
import type { EncoderName } from './transcode-options'

/** How ffmpeg is told to use one encoder. */
export interface Encoder {
  readonly name: EncoderName
  /** Before the input. */
  readonly setUp: readonly string[]
  /** The last filters. */
  readonly upload: readonly string[]
  output(rung: Rung): string[]
}

const TAGS = [
  '-color_range',
  'tv',
  '-color_primaries',
  'bt709',
  '-color_trc',
  'bt709',
  '-colorspace',
  'bt709',
  '-chroma_sample_location',
  'left',
]
/** With `stitchable`, separate runs give the same parameter sets. */
const X264 = [
  '-preset',
  'veryfast',
  '-crf',
  '23',
  '-profile:v',
  'high',
  '-forced-idr',
  '1',
  '-x264-params',
  'stitchable=1',
]
/** What these need beside a bit rate. They reorder no frames, since some would do so more deeply than x264. */
const OTHERS: Record<Exclude<EncoderName, 'libx264'>, readonly string[]> = {
  libopenh264: ['-rc_mode', 'bitrate'],
  h264_nvenc: ['-forced-idr', '1'],
  h264_qsv: ['-forced_idr', '1'],
  h264_vaapi: [],
  h264_videotoolbox: [],
  h264_amf: [],
}
const UPLOADS: Partial<Record<EncoderName, readonly string[]>> = {
  h264_vaapi: ['format=nv12', 'hwupload'],
  h264_qsv: ['format=nv12'],
}

export function encoderNamed(name: EncoderName): Encoder {
  return {
    name,
    setUp:
      name === 'h264_vaapi' ? ['-init_hw_device', 'vaapi=gpu', '-filter_hw_device', 'gpu'] : [],
    upload: UPLOADS[name] ?? [],
    output: ({ mean, peak, level }) => [
      ...[
        '-c:v',
        name,
        ...(name === 'libx264' ? X264 : [...OTHERS[name], '-b:v', `${mean}`, '-bf', '0']),
      ],
      // Two seconds take at most their share of the mean rate, and all of the buffer.
      ...[
        '-maxrate',
        `${mean}`,
        '-bufsize',
        `${2 * (peak - mean)}`,
        '-level:v',
        `${level}`,
        '-g',
        '250',
        ...TAGS,
      ],
    ],
  }
}
