import type { Control } from '../ffmpeg/programs'
import { writeFragment } from '../muxing/fragment'
import { timeFrames } from '../muxing/frame-times'
import { avcHeader, VIDEO_TIMESCALE } from '../muxing/init-segment'
import { PlaybackError } from '../playback-error'
import type { Library, ProbedFile } from '../probe/library'
import { framesPerSecond } from '../transcode/source-video'
import { recipeOf, type VideoEncoding } from '../transcode/video-encoding'
import { type NumberedFrame, VideoRun } from '../transcode/video-run'
import type { Encoding } from './rendition'

/** x264 decodes a frame at most this many frames before it shows. */
const REORDER_DEPTH = 2
const BT709 = { primaries: 'bt709', transfer: 'bt709', matrix: 'bt709', fullRange: false } as const

/**
 * One rung, encoded from any segment on.
 *
 * @param agreedOn Gives the header that viewers have been sent, or if there is none yet, adopts this one.
 */
export function encodedVideo(
  library: Library,
  file: ProbedFile,
  encoding: VideoEncoding,
  cuts: readonly number[],
  agreedOn: (header: Buffer) => Promise<Buffer>,
): Encoding {
  const run = new VideoRun(library, file, encoding, cuts[0] ?? 0)
  const rate = framesPerSecond(encoding.source)
  const ticks = (frame: number): number => Math.round((frame * VIDEO_TIMESCALE) / rate)
  const lead = ticks(REORDER_DEPTH) + 1
  const headerWith = (record: Buffer): Promise<Buffer> =>
    avcHeader(record, encoding.rung, lead / VIDEO_TIMESCALE, BT709)

  async function header(control: Control): Promise<Buffer> {
    for await (const [frame] of run.segments([0, 1], control))
      if (frame) return headerWith(frame.record)
    throw new PlaybackError('ffmpeg_failed', 'No frame of the video could be decoded')
  }

  async function* segments(first: number, last: number, control: Control): AsyncGenerator<Buffer> {
    const boundaries = run.boundariesOf(cuts)
    let number = first
    let checked: Buffer | undefined
    for await (const frames of run.segments(boundaries.slice(first, last + 2), control)) {
      for (const { record } of frames) {
        if (record !== checked) await demandSameHeader(await headerWith(record))
        checked = record
      }
      yield fragmentOf(frames, number, boundaries)
      number++
    }
  }

  async function demandSameHeader(own: Buffer): Promise<void> {
    if (own.equals(await agreedOn(own))) return
    throw new PlaybackError(
      'ffmpeg_failed',
      'The encoder gave other parameter sets than the header has',
    )
  }

  function fragmentOf(
    frames: readonly NumberedFrame[],
    number: number,
    boundaries: readonly number[],
  ): Buffer {
    const [first = 0, end = 0] = boundaries.slice(number, number + 2)
    // Where a few frames were lost, the others share their time.
    const inOrder = frames.map((frame) => frame.number).sort((a, b) => a - b)
    const shown = frames.map((frame) =>
      ticks(first + (inOrder.indexOf(frame.number) * (end - first)) / frames.length),
    )
    const times = timeFrames(shown, ticks(end))
    const samples = frames.map(({ data, isKey }, n) => ({
      data,
      isKey,
      duration: times[n]?.duration ?? 0,
      offset: (times[n]?.offset ?? 0) + lead,
    }))
    return writeFragment(number, ticks(first), samples)
  }
  return { cuts, recipe: recipeOf(encoding), header, segments }
}
