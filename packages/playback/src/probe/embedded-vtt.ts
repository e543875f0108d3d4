import { writeVtt } from '@vs/subtitles'
import type { Library, ProbedFile } from './library'
import { ordinalOf } from './tracks'

/** A whole track on the file's own clock, for direct play. Undefined unless it is text subtitles. */
export async function embeddedVtt(
  library: Library,
  file: ProbedFile,
  trackId: number,
): Promise<string | undefined> {
  const track = file.probe.tracks.find(({ id }) => id === trackId)
  if (track?.type !== 'subtitle' || !track.text) return undefined
  const cues = await library.withParsed(file, async (parsed) => {
    const { subtitles } = await parsed.layoutAs(file.probe.container)
    return subtitles?.[ordinalOf(file.probe, track)]?.between(0, Infinity)
  })
  return writeVtt({ cues: (cues ?? []).map((cue) => ({ ...cue, start: Math.max(0, cue.start) })) })
}
