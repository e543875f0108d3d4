import { randomInt } from 'node:crypto'
import { type Content, readParts } from '@vs/range'
import type { Entry, Stretch } from '../entries/entry'
import { readBlock } from '../folder/block-reader'
import type { BlockFile } from '../folder/cache-file'
import { recordOf } from './new-record'
import type { Visit } from './visit'

const MiB = 2 ** 20
/** Up to this, every held byte is compared. A recording goes on growing, and is then trusted more. */
const COMPARED_WHOLE = { atFirst: 64 * MiB, later: 4 * MiB, blocks: 64 }
const SAMPLE = { count: 14, length: 16 * 1024 }
const ASKED_AT_ONCE = 4

interface Place {
  readonly file: BlockFile
  readonly position: number
  readonly length: number
}

/**
 * If the origin's file is the entry's with more at its end, gives the entry that length and keeps
 * the blocks that were compared whole. No validator can tell, so the bytes are fetched again. Only inside `change`.
 */
export async function adoptGrowth(entry: Entry, content: Content, visit: Visit): Promise<boolean> {
  const { size = 0 } = content
  if (size <= entry.record.size || entry.isRetired) return false
  const latest = [...entry.latest.values()]
  const places = placesIn(entry)
  if (places.length + latest.length === 0) return false

  const stretches = [
    ...latest.map((stretch) => async () => stretch),
    ...places.map((place) => () => stretchAt(entry, place, visit)),
  ]
  // The first goes alone, since it already tells most replacements.
  for (let count = 1; stretches.length > 0; count = ASKED_AT_ONCE) {
    const verdicts = stretches
      .splice(0, count)
      .map(async (read) => isAtOrigin(await read(), size, visit))
    if ((await Promise.all(verdicts)).includes(false)) return false
  }
  // Samples let viewers go on, but cannot vouch for a block that would be served as the new version.
  const proved = new Set(places.filter(isWholeBlock).map(({ file }) => file))
  const unproved = entry.blocks.files.filter((file) => !proved.has(file))
  await Promise.all(unproved.map((file) => entry.folder.remove(file)))
  const record = { ...recordOf(content, entry.record.version, visit), grewAt: Date.now() }
  return visit.catalog.save(entry, record, visit.maxDisk)
}

function isWholeBlock({ file: { block }, position, length }: Place): boolean {
  return position === block.start && length === block.length
}

function placesIn({ blocks: { files }, record }: Entry): Place[] {
  const whole = files.map((file) => ({
    file,
    position: file.block.start,
    length: file.block.length,
  }))
  const held = whole.reduce((sum, { length }) => sum + length, 0)
  const most = record.grewAt === undefined ? COMPARED_WHOLE.atFirst : COMPARED_WHOLE.later
  if (held <= most && files.length <= COMPARED_WHOLE.blocks) return whole

  const sample = (index: number, share: number): Place[] =>
    whole.slice(index, index + 1).map(({ file, position, length }) => ({
      file,
      position: position + Math.floor(share * Math.max(0, length - SAMPLE.length)),
      length: SAMPLE.length,
    }))
  // Both ends, and one place in each equal part. The first block stays, to tell the next change by.
  const between = Array.from({ length: SAMPLE.count }, (_, part) =>
    sample(
      Math.floor((part * whole.length + randomInt(whole.length)) / SAMPLE.count),
      Math.random(),
    ),
  )
  return [...sample(whole.length - 1, 1), ...between.flat(), ...whole.slice(0, 1)]
}

async function stretchAt(
  { folder }: Entry,
  place: Place,
  { report }: Visit,
): Promise<Stretch | undefined> {
  const bytes = await readBlock(folder, place.file, place, report)
  return bytes && { start: place.position, bytes }
}

/** Each opens the source anew, since the file may grow from one request to the next. */
async function isAtOrigin(
  stretch: Stretch | undefined,
  leastSize: number,
  { source }: Visit,
): Promise<boolean> {
  if (!stretch) return false
  const { start, bytes } = stretch
  const range = { start, end: start + bytes.length - 1 }
  const content = await source.open(range)
  try {
    if ((content.size ?? 0) < Math.max(leastSize, range.end + 1)) return false
    let offset = 0
    for await (const chunk of readParts(content, [range])) {
      if (!bytes.subarray(offset, offset + chunk.length).equals(chunk)) return false
      offset += chunk.length
    }
    return true
  } finally {
    await content.close()
  }
}
