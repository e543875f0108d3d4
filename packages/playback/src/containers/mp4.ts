import type { ByteReader } from '../reading/byte-reader'
import {
  boxAt,
  boxesIn,
  LONGEST_BOX_HEADER,
  MOST_BOXES,
  parseBoxHeader,
  sampleEntryOf,
  timescaleOf,
  visualExtensions,
} from './boxes'
import { dolbyVisionProfileOf, type Layout, MOST_TRACKS } from './layout'
import { mp4Chapters } from './mp4-chapters'
import { mp4Subtitles } from './mp4-subtitles'

const SUBTITLE_HANDLERS = new Set(['sbtl', 'text', 'subt'])
/** Anything else that overruns the file is junk after its end, which players ignore. */
const NEEDED_BOXES = new Set(['moov', 'mdat', 'moof'])
/** A larger one is damage, and is not read into memory. */
const LARGEST_MOOV = 256 * 2 ** 20
/** Before the first fragment. Some recorders write an `mdat` for every few seconds. */
const MOST_TOP_LEVEL_BOXES = 100_000

export async function readMp4Layout(reader: ByteReader): Promise<Layout> {
  const { moov, isMoovFirst, truncated } = await readTopLevel(reader)
  if (!moov) return { truncated: true }

  const boxes = boxesIn(moov)
  const traks = boxes.flatMap(({ type, data }) => (type === 'trak' ? [data] : []))
  if (boxes.length === MOST_BOXES || traks.length > MOST_TRACKS) {
    throw new RangeError('The moov has impossibly many boxes')
  }
  const isFragmented = boxAt(moov, 'mvex') !== undefined
  const chapters = new Set(traks.flatMap(chapterTrackIds))
  const texts = traks.filter((trak) => SUBTITLE_HANDLERS.has(handlerOf(trak)))
  const isChapters = (trak: Buffer): boolean => chapters.has(trackIdOf(trak))
  const video = visualExtensions(sampleEntryOf(traks.find((trak) => handlerOf(trak) === 'vide')))
  const movie = { isFragmented, timescale: timescaleOf(boxAt(moov, 'mvhd')) }

  return {
    truncated,
    moov: isMoovFirst ? 'start' : 'end',
    indexed: !isFragmented,
    encrypted: traks.some((trak) => /^(enc[va]|drm[is])$/.test(sampleEntryOf(trak)?.type ?? '')),
    dolbyVisionProfile: dolbyVisionProfileOf(boxAt(video, 'dvcC') ?? boxAt(video, 'dvvC')),
    subtitles: texts
      .filter((trak) => !isChapters(trak))
      .map((trak) => mp4Subtitles(reader, trak, movie)),
    chapters: mp4Chapters(
      reader,
      texts.find(isChapters),
      boxAt(moov, 'udta/chpl'),
      movie.timescale,
    ),
  }
}

export async function readTopLevel(
  reader: ByteReader,
): Promise<{ moov?: Buffer; moovStart?: number; isMoovFirst: boolean; truncated: boolean }> {
  let moov: Buffer | undefined
  let moovStart: number | undefined
  let isMoovFirst = true
  let truncated = false
  for (let at = 0, count = 0; ; count++) {
    if (count > MOST_TOP_LEVEL_BOXES) throw new RangeError('There are impossibly many boxes')
    const header = parseBoxHeader(await reader.read(at, LONGEST_BOX_HEADER), reader.size - at)
    // Fragments are many, and a player takes those that are there.
    if (!header || header.type === 'moof') break
    const { type, headerSize, size } = header
    truncated = at + size > reader.size && NEEDED_BOXES.has(type)
    if (type === 'mdat' && !moov) isMoovFirst = false
    if (type === 'moov' && !truncated) {
      if (size > LARGEST_MOOV) throw new RangeError('The moov has an impossible size')
      moovStart ??= at + headerSize
      moov ??= await reader.read(at + headerSize, size - headerSize)
    }
    at += size
  }
  return { moov, moovStart, isMoovFirst, truncated }
}

function handlerOf(trak: Buffer): string {
  return boxAt(trak, 'mdia/hdlr')?.toString('latin1', 8, 12) ?? ''
}

function trackIdOf(trak: Buffer): number {
  const tkhd = boxAt(trak, 'tkhd')
  return tkhd?.readUInt32BE(tkhd[0] === 1 ? 20 : 12) ?? 0
}

/** Chapter titles are stored as a text track that another track refers to. */
function chapterTrackIds(trak: Buffer): number[] {
  const chap = boxAt(trak, 'tref/chap') ?? Buffer.alloc(0)
  return Array.from({ length: Math.min(chap.length >> 2, MOST_TRACKS) }, (_, n) =>
    chap.readUInt32BE(4 * n),
  )
}
