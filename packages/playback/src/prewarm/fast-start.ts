import { withInput } from '../ffmpeg/loopback-input'
import type { Control, Programs } from '../ffmpeg/programs'
import { aacFormatOf } from '../predict/aac-format'
import type { ProbedFile } from '../probe/library'
import type { Probe } from '../probe/probe-types'
import { MP4, type Mp4Recipe } from '../transcode/mp4-recipe'

/** Moving the index to the front rewrites the file in silence. This is a slow disk's pace. */
const REWRITTEN_BYTES_PER_SECOND = 10e6

/** The size of the video, and that of the converted audio, which may be larger than what it replaces. */
export function expectedSize({ size, duration }: Probe, { plan, videoRate }: Mp4Recipe): number {
  const bitRates = plan.audio.map(({ track, convert, surround }) =>
    convert || videoRate ? aacFormatOf(track, surround).bitRate : 0,
  )
  const video = videoRate ? (videoRate * duration) / 8 : size
  return Math.ceil(bitRates.reduce((sum, bitRate) => sum + (bitRate * duration) / 8, video))
}

interface Writing extends Control {
  readonly recipe: Mp4Recipe
  /** Absolute. */
  readonly path: string
  onProgress(fraction: number): void
}

export async function writeFastStart(
  { probe, content }: ProbedFile,
  programs: Programs,
  { recipe, path, onProgress, ...control }: Writing,
): Promise<void> {
  let written = 0
  function onOutput(text: string): boolean {
    const times = [...text.matchAll(/^out_time_us=(\d+)$/gm)].map(([, time]) => Number(time) / 1e6)
    const before = written
    written = Math.max(written, ...times)
    onProgress(Math.min(0.99, written / probe.duration || 0))
    return written > before
  }
  const extraTime = Math.floor(probe.size / REWRITTEN_BYTES_PER_SECOND)
  await withInput(content, (input) =>
    programs.run(
      'ffmpeg',
      [
        ...[
          '-progress',
          'pipe:1',
          ...recipe.input,
          ...input,
          ...recipe.tracks,
          ...recipe.subtitles,
        ],
        ...['-movflags', '+faststart', ...MP4, `file:${path}`],
      ],
      { ...control, onOutput, extraTime },
    ),
  )
}
