import { unlessReadFailure } from '../reading/open-files'
import type { Library, ProbedFile } from './library'

/** A titled part of a film. Times are seconds from the film's start. */
export interface Chapter {
  readonly start: number
  readonly end: number
  /** The file's own text, which may be empty. Escape it as any text that goes into a page. */
  readonly title: string
}

/** In order, and without overlap. Chapters that are damaged keep no file from playing. */
export async function chaptersOf(library: Library, file: ProbedFile): Promise<Chapter[]> {
  const { container, startTime, duration } = file.probe
  const marks = await library
    .withParsed(file, async (parsed) => (await parsed.layoutAs(container)).chapters?.())
    .catch(unlessReadFailure)

  const inFilm = (time: number): number =>
    Math.min(Math.max(0, Math.round((time - startTime) * 1000) / 1000), duration)
  return (marks ?? [])
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end = Infinity, title = '' }, n, all) => ({
      start: inFilm(start),
      end: inFilm(Math.min(end > start ? end : Infinity, all[n + 1]?.start ?? Infinity)),
      title,
    }))
    .filter(({ start, end }) => end > start)
}
