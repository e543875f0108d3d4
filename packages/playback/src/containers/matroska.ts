import type { ByteReader } from '../reading/byte-reader'
import { type Element, load, type Placement, placementAt } from './ebml'
import { dolbyVisionProfileOf, type Layout } from './layout'
import { type IndexEntry, MatroskaBlocks } from './matroska-blocks'
import { ID } from './matroska-ids'
import { matroskaSubtitles } from './matroska-subtitles'

const VIDEO = 1
const SUBTITLE = 17
const DESCRIBING = new Set<number>([ID.seekHead, ID.info, ID.tracks, ID.cues])
/** An index that stops further than this from the end, in seconds, covers only a part. */
const LONGEST_UNINDEXED_TAIL = 30

export async function readMatroskaLayout(reader: ByteReader): Promise<Layout> {
  const segment = await findSegment(reader)
  const { elements, firstCluster } = await readDescription(reader, segment)
  const info = elements.get(ID.info)
  const tick = (info?.uint(ID.timestampScale) ?? 1e6) / 1e9
  const index = readIndex(elements.get(ID.cues), segment.dataStart, tick)
  const duration = (info?.float(ID.duration) ?? Infinity) * tick
  const unindexedTail = duration - (index.at(-1)?.time ?? 0)
  const isIndexWhole = unindexedTail <= Math.min(LONGEST_UNINDEXED_TAIL, duration / 2)

  const entries = elements.get(ID.tracks)?.all(ID.trackEntry) ?? []
  const enabled = entries.filter((entry) => entry.uint(ID.flagEnabled) !== 0)
  const videos = enabled.filter((entry) => entry.uint(ID.trackType) === VIDEO)
  const subtitles = enabled.filter((entry) => entry.uint(ID.trackType) === SUBTITLE)
  const blocks = new MatroskaBlocks(reader, {
    firstCluster,
    tick,
    index: isIndexWhole ? index : [],
    tracks: subtitles.map((entry) => entry.uint(ID.trackNumber) ?? 0),
  })

  return {
    truncated: segment.end !== Infinity && segment.end > reader.size,
    indexed: index.length > 0,
    encrypted: enabled.some(isEncrypted),
    dolbyVisionProfile: dolbyVisionProfileOf(videos[0] && dolbyVisionRecord(videos[0])),
    subtitles: subtitles.map((entry) => matroskaSubtitles(entry, blocks)),
    indexedKeyTimes: videos.map((entry) => {
      const number = entry.uint(ID.trackNumber)
      return index.filter(({ track }) => track === number).map(({ time }) => time)
    }),
  }
}

async function findSegment(reader: ByteReader): Promise<Placement> {
  let next = await placementAt(reader, 0)
  while (next && next.id !== ID.segment) next = await placementAt(reader, next.end)
  if (!next) throw new RangeError('There is no Matroska segment')
  return next
}

/** Reads what stands before the first cluster, and then what the seek heads point to. */
async function readDescription(
  reader: ByteReader,
  segment: Placement,
): Promise<{ elements: Map<number, Element>; firstCluster: number }> {
  const elements = new Map<number, Element>()
  const pointedTo = new Set<number>()

  async function take(placement: Placement): Promise<void> {
    if (!DESCRIBING.has(placement.id) || elements.has(placement.id)) return
    const element = await load(reader, placement)
    if (element.id !== ID.seekHead) elements.set(element.id, element)
    for (const seek of element.id === ID.seekHead ? element.all(ID.seek) : []) {
      if (!DESCRIBING.has(seek.uint(ID.seekId) ?? 0)) continue
      pointedTo.add(segment.dataStart + (seek.uint(ID.seekPosition) ?? 0))
    }
  }

  let position = segment.dataStart
  for (;;) {
    const next = await placementAt(reader, position)
    if (!next || next.id === ID.cluster) break
    await take(next)
    position = next.end
  }
  for (const target of pointedTo) {
    const next = await placementAt(reader, target)
    if (next && next.end <= reader.size) await take(next)
  }
  return { elements, firstCluster: position }
}

function readIndex(cues: Element | undefined, base: number, tick: number): IndexEntry[] {
  const entries = (cues?.all(ID.cuePoint) ?? []).flatMap((point) =>
    point.all(ID.cueTrackPositions).map(
      (place): IndexEntry => ({
        time: (point.uint(ID.cueTime) ?? 0) * tick,
        duration: (place.uint(ID.cueDuration) ?? 0) * tick,
        track: place.uint(ID.cueTrack) ?? 0,
        cluster: base + (place.uint(ID.cueClusterPosition) ?? 0),
        offset: place.uint(ID.cueRelativePosition),
      }),
    ),
  )
  return entries.sort((a, b) => a.time - b.time)
}

function isEncrypted(entry: Element): boolean {
  const encodings = entry.child(ID.contentEncodings)?.all(ID.contentEncoding) ?? []
  return encodings.some((encoding) => encoding.child(ID.contentEncryption))
}

function dolbyVisionRecord(entry: Element): Buffer | undefined {
  return entry
    .all(ID.blockAdditionMapping)
    .find((mapping) => /^dv[cv]C$/.test(mapping.text(ID.blockAddIdType) ?? ''))
    ?.child(ID.blockAddIdExtraData)?.data
}
