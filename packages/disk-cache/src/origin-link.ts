import { type ByteRange, type Content, compareVersions, readParts, SourceError } from '@vs/range'
import { ignore, toDiskCacheError } from './disk-cache-error'
import type { Entry, Sample } from './entry'
import { ALIGNMENT } from './fill'
import { openBlock } from './folder/block-reader'
import { infoOf } from './video-record'
import type { Visit } from './visit'

const SAMPLE_SIZE = 4096

/** Content that was opened to learn the version. The first read of the hinted bytes takes it. */
export class SpareContent {
  #content: Content | undefined
  readonly #start: number
  #holders = 0

  constructor(content: Content, hintedStart = 0) {
    this.#content = content
    this.#start = hintedStart < 0 ? Math.max(0, (content.size ?? 0) + hintedStart) : hintedStart
  }

  take(): Content | undefined {
    const content = this.#content
    this.#content = undefined
    return content
  }

  takeFor({ start }: ByteRange): Content | undefined {
    return start >= this.#start && start <= this.#start + 2 * ALIGNMENT ? this.take() : undefined
  }

  hold(): void {
    this.#holders++
  }

  async release(): Promise<void> {
    if (--this.#holders <= 0) await this.take()?.close().catch(ignore)
  }
}

/** Exactly these bytes of the entry's version. If the origin has another, the entry is dropped. */
export async function* readOrigin(
  visit: Visit,
  entry: Entry,
  range: ByteRange,
  signal: AbortSignal,
  spare: SpareContent | undefined,
): AsyncGenerator<Uint8Array> {
  const verified = spare?.takeFor(range)
  let content = verified
  try {
    content ??= await visit.source.open({ ...range, signal })
    if (!verified && !(await isVersionOf(entry, content, visit))) {
      throw new SourceError('changed', `${visit.source.id} changed after a part of it was cached`)
    }
    for await (const chunk of readParts(content, [range], signal)) {
      if (lacksSample(entry)) {
        entry.sample = { start: range.start, bytes: Buffer.from(chunk.subarray(0, SAMPLE_SIZE)) }
      }
      yield chunk
    }
  } catch (error) {
    if (SourceError.is(error, 'changed') || SourceError.is(error, 'not_found')) {
      await visit.catalog.drop(entry).catch((cause) => visit.report(toDiskCacheError(cause)))
    }
    throw error
  } finally {
    await content?.close().catch(ignore)
  }
}

export async function isVersionOf(entry: Entry, content: Content, visit: Visit): Promise<boolean> {
  if (content.size !== entry.record.size) return false
  const verdict = compareVersions(infoOf(entry.record), content)
  return verdict === 'unknown' ? sampleAgrees(entry, content, visit) : verdict === 'same'
}

/** Where there is no validator, bytes that were seen before are compared with the origin's now. */
async function sampleAgrees(entry: Entry, content: Content, visit: Visit): Promise<boolean> {
  await keepSample(entry, visit)
  if (!entry.sample) return entry.blocks.files.length === 0
  const { start, bytes } = entry.sample
  const chunks: Uint8Array[] = []
  for await (const chunk of readParts(content, [{ start, end: start + bytes.length - 1 }])) {
    chunks.push(chunk)
  }
  return bytes.equals(Buffer.concat(chunks))
}

/** Whether the entry has nothing yet by which to know its version again. */
export function lacksSample({ record, sample }: Entry): boolean {
  return !sample && !record.etag && !record.lastModified
}

export async function keepSample(entry: Entry, visit: Visit): Promise<void> {
  if (entry.sample) return
  const stored = await storedSample(entry, visit).catch(() => undefined)
  entry.sample ??= stored
}

async function storedSample(
  { folder, blocks }: Entry,
  { report }: Visit,
): Promise<Sample | undefined> {
  const [file] = blocks.files
  const handle = file && (await openBlock(folder, file, report))
  if (!handle) return undefined
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(SAMPLE_SIZE), 0, SAMPLE_SIZE, 0)
    return { start: file.block.start, bytes: buffer.subarray(0, bytesRead) }
  } finally {
    folder.release(file)
  }
}
