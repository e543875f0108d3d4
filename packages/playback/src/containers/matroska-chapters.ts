import type { Element } from './ebml'
import { type ChapterMark, MOST_CHAPTERS } from './layout'
import { ID } from './matroska-ids'

/** The top level of the default edition, which is the first that says so or else the first of all. */
export function matroskaChapters(chapters: Element): ChapterMark[] {
  const editions = chapters.all(ID.editionEntry)
  const edition = editions.find((one) => one.uint(ID.editionFlagDefault)) ?? editions[0]
  return (edition?.all(ID.chapterAtom, MOST_CHAPTERS) ?? [])
    .filter((atom) => !atom.uint(ID.chapterFlagHidden) && atom.uint(ID.chapterFlagEnabled, 1))
    .map((atom) => ({
      // In nanoseconds, whatever the file's timestamp scale is.
      start: atom.uint(ID.chapterTimeStart, 0) / 1e9,
      end: atom.uint(ID.chapterTimeEnd, Infinity) / 1e9,
      title: atom.child(ID.chapterDisplay)?.text(ID.chapString),
    }))
}
