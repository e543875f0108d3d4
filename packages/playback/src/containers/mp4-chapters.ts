import type { ByteReader } from '../reading/byte-reader'
import { type ChapterMark, MOST_CHAPTERS } from './layout'
import { listSamples } from './mp4-samples'
import { timedTextOf } from './mp4-subtitles'

const LONGEST_TITLE = 1024

/** Many files have both kinds. The track comes first, since Nero's list stops at 255. */
export function mp4Chapters(
  reader: ByteReader,
  stored: Buffer | undefined,
  chpl: Buffer | undefined,
  movieTimescale: number,
): () => Promise<ChapterMark[]> {
  // Copies, or they would keep all of the moov in memory.
  const trak = stored && Buffer.from(stored)
  const listed = chpl ? neroChapters(chpl) : []
  return async () => {
    const sampled = trak ? await trackChapters(reader, trak, movieTimescale) : []
    return sampled.length > 0 ? sampled : listed
  }
}

/** QuickTime's chapters: a text track with a sample for each. */
async function trackChapters(
  reader: ByteReader,
  trak: Buffer,
  movieTimescale: number,
): Promise<ChapterMark[]> {
  const chapters: ChapterMark[] = []
  for (const { start, end, position, size } of listSamples(trak, movieTimescale).slice(
    0,
    MOST_CHAPTERS,
  )) {
    const title = timedTextOf(await reader.read(position, Math.min(size, LONGEST_TITLE)))
    chapters.push({ start, end, title })
  }
  return chapters
}

/** Nero's `chpl`: after a count, each chapter's start in units of 100 ns, and its title's length and text. */
function neroChapters(chpl: Buffer): ChapterMark[] {
  const chapters: ChapterMark[] = []
  const countAt = chpl[0] ? 8 : 4
  const count = chpl[countAt] ?? 0
  for (let at = countAt + 1; chapters.length < count && at + 9 <= chpl.length; ) {
    const next = at + 9 + chpl.readUInt8(at + 8)
    const start = Number(chpl.readBigUInt64BE(at)) / 1e7
    chapters.push({ start, title: chpl.toString('utf8', at + 9, next) })
    at = next
  }
  return chapters
}
