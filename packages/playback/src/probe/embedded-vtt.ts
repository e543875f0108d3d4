import { writeVtt } from '@vs/subtitles'
import type { Library, ProbedFile } from './library'

/** A whole track on the file's own clock, for direct play. Undefined unless it is text subtitles. */
export async function embeddedVtt(
  library: Library,
  file: ProbedFile,
  trackId: number,
): Promise<string | undefined> {
  const track = file.probe.tracks.find(({ id }) => id === trackId)
  if (track?.type !== 'subtitle' || !track.text) return undefined
  const cues = await library.withPackager(file, async (packager) =>
    packager.subtitles(track)?.between(0, Infinity),
  )
  return writeVtt({ cues: (cues ?? []).map((cue) => ({ ...cue, start: Math.max(0, cue.start) })) })
}
