import { digest } from '../digest'
import type { SubtitleTrack } from '../probe/probe-types'
import type { TestedEncoder } from './choose-encoder'
import type { Rung } from './ladder'
import { AS_BT709, deinterlacing, shaping } from './picture-filters'
import type { SourceVideo } from './source-video'

/** Subtitles that are pictures, to be drawn into the video. */
export interface Burning {
  readonly track: SubtitleTrack
  /** Its place among the subtitle streams, as ffmpeg counts them. */
  readonly ordinal: number
}

/** All that decides what one rung of one video looks like. */
export interface VideoEncoding {
  readonly source: SourceVideo
  readonly rung: Rung
  readonly encoder: TestedEncoder
  readonly burning: Burning | undefined
  readonly maxPixels: number
}

/** The filters that choose and time the frames. */
export interface Timing {
  /** For the video and for burnt subtitles alike. */
  readonly shift: readonly string[]
  readonly frames: readonly string[]
}

/** The arguments before the input. A file may lie about its size, so the decoder is given the limit too. */
export function beforeInput({ encoder, maxPixels }: VideoEncoding): string[] {
  // Decoders count the padding of a frame.
  return [...encoder.setUp, '-max_pixels', `${Math.ceil(1.1 * maxPixels) + 2 ** 16}`]
}

/** The arguments that make the output's video of the first input's. */
export function videoArguments(encoding: VideoEncoding, { shift, frames }: Timing): string[] {
  const { source, rung, encoder, burning } = encoding
  // Frames are chosen first, so that those which a seek only passes through are not scaled.
  const picture = [
    ...deinterlacing(source),
    ...shift,
    ...frames,
    ...shaping(source, rung, 'bt709'),
    ...AS_BT709,
  ]
  const chains = [`[0:V:${source.ordinal}]${picture.join(',')}`]
  if (burning) {
    chains.push(
      `[picture];[0:s:${burning.ordinal}]${[...shift, ...fitting(burning, rung)].join(',')}[words]`,
    )
    chains.push(';[picture][words]overlay=(W-w)/2:H-h:eof_action=pass,format=yuv420p')
  }
  const graph = [chains.join(''), ...encoder.upload].join(',')
  return ['-filter_complex', `${graph}[video]`, '-map', '[video]', ...encoder.output(rung)]
}

/** As RFC 6381 names it. */
export function codecOf({ encoder, rung }: VideoEncoding): string {
  return `avc1.${encoder.profile}${rung.level.toString(16)}`
}

/** Differs whenever the bytes would. */
export function recipeOf(encoding: VideoEncoding): string {
  return digest(videoArguments(encoding, { shift: [], frames: [] }), encoding.source.rate)
}

/** A Blu-ray's subtitles keep their shape over a film whose black bars were cut off. A DVD's have the picture's. */
function fitting({ track }: Burning, { width, height }: Rung): string[] {
  const shape = track.codec === 'hdmv_pgs_subtitle' ? ':force_original_aspect_ratio=decrease' : ''
  return [`scale=${width}:${height}${shape}:out_color_matrix=bt709`, 'format=yuva420p']
}
