import { withInput } from '../ffmpeg/loopback-input'
import type { Programs } from '../ffmpeg/programs'
import { aacFormatOf } from '../predict/aac-format'
import type { Repackaging } from '../predict/repackaging'
import type { ProbedFile } from '../probe/library'
import type { Probe } from '../probe/probe-types'
import { MP4, WITH_TIMES } from '../transcode/mp4-arguments'

/** Moving the index to the front rewrites the file in silence. This is a slow disk's pace. */
const REWRITTEN_BYTES_PER_SECOND = 10e6

/** The source's size, and that of the converted audio, which may be larger than what it replaces. */
export function expectedSize({ size, duration }: Probe, { audio }: Repackaging): number {
  const bitRates = audio.map(({ track, convert }) => (convert ? aacFormatOf(track).bitRate : 0))
  return Math.ceil(bitRates.reduce((sum, bitRate) => sum + (bitRate * duration) / 8, size))
}

interface Writing {
  readonly tracks: readonly string[]
  /** Absolute. */
  readonly path: string
  readonly signal: AbortSignal
  onProgress(fraction: number): void
}

export async function writeFastStart(
  { probe, content }: ProbedFile,
  programs: Programs,
  { tracks, path, signal, onProgress }: Writing,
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
        ...['-progress', 'pipe:1', ...WITH_TIMES, ...input, ...tracks],
        ...['-movflags', '+faststart', ...MP4, `file:${path}`],
      ],
      { signal, onOutput, extraTime, isQueued: true },
    ),
  )
}
