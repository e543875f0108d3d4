import { withInput } from '../ffmpeg/loopback-input'
import type { Programs } from '../ffmpeg/programs'
import { aacFormatOf } from '../predict/aac-format'
import type { Repackaging } from '../predict/repackaging'
import type { ProbedFile } from '../probe/library'
import type { Probe } from '../probe/probe-types'
import { ordinalOf } from '../probe/tracks'

/** Moving the index to the front rewrites the file in silence. This is a slow disk's pace. */
const REWRITTEN_BYTES_PER_SECOND = 10e6

/** What decides the bytes of the MP4. Devices that need the same arguments share one file. */
export function trackArguments(probe: Probe, { video, audio }: Repackaging): string[] {
  return [
    ...(video ? ['-map', `0:V:${ordinalOf(probe, video)}`, '-c:v', 'copy'] : []),
    ...(video?.codec === 'hevc' ? ['-tag:v', 'hvc1'] : []),
    ...audio.flatMap(({ track, convert }, n) => {
      const { channels, sampleRate, bitRate } = aacFormatOf(track)
      const encoding = [`-ac:a:${n}`, channels, `-ar:a:${n}`, sampleRate, `-b:a:${n}`, bitRate]
      const codec = convert ? ['aac', ...encoding, `-filter:a:${n}`, 'aresample=async=1'] : ['copy']
      return ['-map', `0:a:${ordinalOf(probe, track)}`, `-c:a:${n}`, ...codec.map(String)]
    }),
  ]
}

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
        // AVI stores no times of showing.
        ...['-progress', 'pipe:1', '-fflags', '+genpts', ...input, ...tracks],
        // Older versions call FLAC in MP4 experimental.
        ...['-strict', 'experimental', '-movflags', '+faststart', '-f', 'mp4', `file:${path}`],
      ],
      { signal, onOutput, extraTime, isQueued: true },
    ),
  )
}
