import { withInput } from '../ffmpeg/loopback-input'
import type { Control, Programs } from '../ffmpeg/programs'
import { PlaybackError } from '../playback-error'
import type { ProbedFile } from '../probe/library'
import type { Probe, VideoTrack } from '../probe/probe-types'
import { canSeek, mainVideo, seeksExactly } from '../probe/tracks'
import { LONGEST_GROUP } from '../transcode/clip'
import { deinterlacing, shaping } from '../transcode/picture-filters'
import { sourceVideoOf } from '../transcode/source-video'

export const JPEG_OUTPUT = ['-frames:v', '1', '-c:v', 'mjpeg', '-q:v', '4', '-f', 'image2pipe']

/** A file's video, for ffmpeg to draw pictures of one size from. */
export interface Frames {
  readonly duration: number
  /** How many seconds before a time ffmpeg has to seek, in order to decode the frame there. */
  readonly runUp: number
  readonly width: number
  readonly height: number
  /** The video's stream in the input with this number, as a filter graph names it. */
  stream(input: number): string
  /** The filter that mends interlaced frames. It needs their neighbours, so it comes before any choice of frames. */
  readonly deinterlace: string
  /** The filters that give the size, and colours as a picture has them. */
  readonly scale: string
  /** Runs ffmpeg with the arguments that `build` makes from those that name the input. */
  draw(build: (input: readonly string[]) => string[]): Promise<Buffer>
}

export function framesOf(
  { probe, content }: ProbedFile,
  programs: Programs,
  widest: number,
  control: Control,
): Frames {
  const { width, height } = sizeOf(probe, widest)
  const source = sourceVideoOf(probe, videoOf(probe))
  return {
    duration: probe.duration,
    runUp: seeksExactly(probe) ? 0 : canSeek(probe) ? LONGEST_GROUP : Infinity,
    width,
    height,
    stream: (input) => `[${input}:V:${source.ordinal}]`,
    deinterlace: deinterlacing(source)[0] ?? 'null',
    scale: shaping(source, { width, height }, 'bt601').join(','),
    draw: (build) =>
      withInput(content, (input) => programs.run('ffmpeg', [...build(input), 'pipe:1'], control)),
  }
}

/** The size of a picture that is no wider than `widest`, nor than the video. */
export function sizeOf(probe: Probe, widest: number): { width: number; height: number } {
  const video = videoOf(probe)
  const width = even(Math.min(widest, video.width || widest))
  // ffprobe alone could tell the shape of a stream that the demuxer passed over.
  return { width, height: even(width * (video.height / video.width || 9 / 16)) }
}

function videoOf(probe: Probe): VideoTrack {
  const video = mainVideo(probe)
  if (!video) throw new PlaybackError('no_picture', 'The file has no video')
  return video
}

export function nothingDecoded(): PlaybackError {
  return new PlaybackError('no_picture', 'No frame of the video could be decoded')
}

function even(length: number): number {
  return Math.max(2, 2 * Math.round(length / 2))
}

/** Even a seek to the start upsets some formats. */
export function seekTo(time: number): string[] {
  return time > 0 ? ['-ss', time.toFixed(3)] : []
}
