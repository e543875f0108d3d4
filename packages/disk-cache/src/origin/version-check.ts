import { hash } from 'node:crypto'
import { type Content, compareVersions, readParts } from '@vs/range'
import type { Entry, Sample } from '../entries/entry'
import { infoOf, type VideoRecord } from '../entries/video-record'
import { readBlock } from '../folder/block-reader'
import type { Visit } from './visit'

const SAMPLE_SIZE = 4096

/**
 * Whether bytes of `content` may be joined to the entry's. Only one resource's strong ETag proves
 * that (RFC 9111, 3.4). Short of it, bytes that were seen before must come again.
 */
export async function isVersionOf(entry: Entry, content: Content, visit: Visit): Promise<boolean> {
  const { record } = entry
  if (compareValidators(entry, content) === 'different') return false
  const isProven =
    hasStrongTag(record) && record.etag === content.etag && record.etagScope === content.etagScope
  return isProven || sampleAgrees(entry, content, visit)
}

export function compareValidators(
  { record }: Entry,
  content: Content,
): ReturnType<typeof compareVersions> {
  return content.size === record.size ? compareVersions(infoOf(record), content) : 'different'
}

/** Whether the entry has nothing yet by which to know its version again. */
export function lacksSample({ record, sample }: Entry): boolean {
  return !sample && (!hasStrongTag(record) || record.etagScope !== undefined)
}

export function sampleOf(chunk: Uint8Array, start: number): Sample {
  const bytes = chunk.subarray(0, SAMPLE_SIZE)
  return { start, length: bytes.length, digest: hash('sha256', bytes) }
}

export async function keepSample(entry: Entry, visit: Visit): Promise<void> {
  if (entry.sample) return
  const stored = await storedSample(entry, visit).catch(() => undefined)
  entry.sample ??= stored
}

function hasStrongTag({ etag }: VideoRecord): boolean {
  return Boolean(etag) && !etag?.startsWith('W/')
}

async function sampleAgrees(entry: Entry, content: Content, visit: Visit): Promise<boolean> {
  await keepSample(entry, visit)
  // An entry that wants a sample takes one from its first byte, so none has been sent yet.
  if (!entry.sample) return lacksSample(entry) && entry.blocks.files.length === 0
  const { start, length, digest } = entry.sample
  const chunks: Uint8Array[] = []
  for await (const chunk of readParts(content, [{ start, end: start + length - 1 }])) {
    chunks.push(chunk)
  }
  return sampleOf(Buffer.concat(chunks), start).digest === digest
}

async function storedSample(
  { folder, blocks }: Entry,
  { report }: Visit,
): Promise<Sample | undefined> {
  const [file] = blocks.files
  if (!file) return undefined
  const { start } = file.block
  const bytes = await readBlock(folder, file, { position: start, length: SAMPLE_SIZE }, report)
  return bytes && sampleOf(bytes, start)
}
