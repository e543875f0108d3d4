import type { ByteReader } from '../reading/byte-reader'
import { type Element, load, type Placement, placementAt } from './ebml'
import { type Crop, dolbyVisionProfileOf, type Layout, MOST_TRACKS } from './layout'
import { type IndexEntry, MatroskaBlocks } from './matroska-blocks'
import { matroskaChapters } from './matroska-chapters'
import { isPacked } from './matroska-encodings'
import { ID } from './matroska-ids'
import { isTextTrack, matroskaSubtitles } from './matroska-subtitles'

const VIDEO = 1
const AUDIO = 2
const SUBTITLE = 17
const DESCRIBING = new Set<number>([ID.seekHead, ID.info, ID.tracks, ID.cues, ID.chapters])
/** An index that stops further than this from the end, in seconds, covers only a part. */
const LONGEST_UNINDEXED_TAIL = 30
/** Before the segment, and again before its first cluster. Real files have about ten. */
const MOST_LEADING_ELEMENTS = 1024
/** RFC 9559 allows two, which may point at each other. */
const MOST_SEEK_HEADS = 2
const MOST_SEEKS_FOLLOWED = 16
/** Of Cues, and of a seek head, which may list every cluster. */
const MOST_PLACES = 500_000
/** A crop that leaves more of the picture, as from 1088 lines to 1080, is not worth an encoding. */
const MOST_UNNOTICED = 0.98

export async function readMatroskaLayout(reader: ByteReader): Promise<Layout> {
  const segment = await findSegment(reader)
  const { elements, firstCluster, chapters } = await readDescription(reader, segment)
  const info = elements.get(ID.info)
  const tick = (info?.uint(ID.timestampScale) || 1e6) / 1e9
  const index = readIndex(elements.get(ID.cues), segment.dataStart, tick)
  const duration = (info?.float(ID.duration) ?? Infinity) * tick
  const unindexedTail = duration - (index.at(-1)?.time ?? 0)
  const isIndexWhole = unindexedTail <= Math.min(LONGEST_UNINDEXED_TAIL, duration / 2)

  const entries = elements.get(ID.tracks)?.all(ID.trackEntry) ?? []
  if (entries.length > MOST_TRACKS) throw new RangeError('There are impossibly many tracks')
  const enabled = entries.filter((entry) => entry.uint(ID.flagEnabled, 1) !== 0)
  const videos = enabled.filter((entry) => entry.uint(ID.trackType) === VIDEO)
  const sounds = enabled.filter((entry) => entry.uint(ID.trackType) === AUDIO)
  const subtitles = enabled.filter((entry) => entry.uint(ID.trackType) === SUBTITLE)
  const blocks = new MatroskaBlocks(reader, {
    firstCluster,
    tick,
    index: isIndexWhole ? index : [],
    tracks: new Map(
      subtitles
        .filter(isTextTrack)
        .map((entry) => [entry.uint(ID.trackNumber, 0), entry.uint(ID.defaultDuration, 0) / 1e9]),
    ),
  })

  return {
    truncated: segment.end !== Infinity && segment.end > reader.size,
    indexed: index.length > 0,
    encrypted: enabled.some(isEncrypted),
    dolbyVisionProfile: dolbyVisionProfileOf(videos[0] && dolbyVisionRecord(videos[0])),
    hasPackedMedia: [...videos, ...sounds].some(isPacked),
    crops: videos.map(cropOf),
    subtitles: subtitles.map((entry) => matroskaSubtitles(entry, blocks)),
    chapters: chapters && (async () => matroskaChapters(await load(reader, chapters))),
    indexedKeys: videos.map((entry) => {
      const number = entry.uint(ID.trackNumber)
      return index
        .filter(({ track }) => track === number)
        .map(({ time, cluster }) => ({ time, position: cluster }))
    }),
  }
}

async function findSegment(reader: ByteReader): Promise<Placement> {
  let next = await placementAt(reader, 0)
  for (let count = 0; next && count < MOST_LEADING_ELEMENTS; count++) {
    if (next.id === ID.segment) return next
    next = await placementAt(reader, next.end)
  }
  throw new RangeError('There is no Matroska segment')
}

/** Reads what stands before the first cluster, and then what the seek heads point to. */
async function readDescription(
  reader: ByteReader,
  segment: Placement,
): Promise<{ elements: Map<number, Element>; firstCluster: number; chapters?: Placement }> {
  const elements = new Map<number, Element>()
  const pointedTo = new Set<number>()
  const seekHeads = new Set<number>()
  let chapters: Placement | undefined

  async function take(placement: Placement): Promise<void> {
    const { id, dataStart } = placement
    if (id === ID.chapters) chapters ??= placement
    if (id === ID.chapters || !DESCRIBING.has(id) || elements.has(id)) return
    if (id !== ID.seekHead) return void elements.set(id, await load(reader, placement))
    if (seekHeads.has(dataStart) || seekHeads.size === MOST_SEEK_HEADS) return
    seekHeads.add(dataStart)
    for (const seek of (await load(reader, placement)).all(ID.seek, MOST_PLACES)) {
      if (pointedTo.size === MOST_SEEKS_FOLLOWED) return
      if (!DESCRIBING.has(seek.uint(ID.seekId, 0))) continue
      pointedTo.add(segment.dataStart + seek.uint(ID.seekPosition, 0))
    }
  }

  let position = segment.dataStart
  for (let count = 0; ; count++) {
    const next = await placementAt(reader, position)
    if (!next || next.id === ID.cluster) break
    if (count === MOST_LEADING_ELEMENTS) throw new RangeError('There is no cluster in reach')
    await take(next)
    position = next.end
  }
  for (const target of pointedTo) {
    const next = await placementAt(reader, target)
    if (next && next.end <= reader.size) await take(next)
  }
  return { elements, firstCluster: position, chapters }
}

function readIndex(cues: Element | undefined, base: number, tick: number): IndexEntry[] {
  const entries: IndexEntry[] = []
  for (const point of cues?.all(ID.cuePoint, MOST_PLACES) ?? []) {
    const time = point.uint(ID.cueTime, 0) * tick
    for (const place of point.all(ID.cueTrackPositions)) {
      if (entries.length === MOST_PLACES) throw new RangeError('There are impossibly many Cues')
      entries.push({
        time,
        duration: place.uint(ID.cueDuration, 0) * tick,
        track: place.uint(ID.cueTrack, 0),
        cluster: base + place.uint(ID.cueClusterPosition, 0),
        offset: place.uint(ID.cueRelativePosition),
      })
    }
  }
  return entries.sort((a, b) => a.time - b.time)
}

function isEncrypted(entry: Element): boolean {
  const encodings = entry.child(ID.contentEncodings)?.all(ID.contentEncoding) ?? []
  return encodings.some((encoding) => encoding.child(ID.contentEncryption))
}

function cropOf(entry: Element): Crop | undefined {
  const field = (id: number): number => entry.child(ID.video)?.uint(id) ?? 0
  const [storedWidth, storedHeight] = [field(ID.pixelWidth), field(ID.pixelHeight)]
  const [left, top] = [field(ID.pixelCropLeft), field(ID.pixelCropTop)]
  const width = storedWidth - left - field(ID.pixelCropRight)
  const height = storedHeight - top - field(ID.pixelCropBottom)
  const isCropped =
    width > 0 && height > 0 && width * height < MOST_UNNOTICED * storedWidth * storedHeight
  return isCropped ? { left, top, width, height, storedWidth, storedHeight } : undefined
}

function dolbyVisionRecord(entry: Element): Buffer | undefined {
  return entry
    .all(ID.blockAdditionMapping)
    .find((mapping) => /^dv[cv]C$/.test(mapping.text(ID.blockAddIdType) ?? ''))
    ?.child(ID.blockAddIdExtraData)?.data
}
