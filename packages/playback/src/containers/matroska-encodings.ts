import { inflateSync } from 'node:zlib'
import type { Element } from './ebml'
import { ID } from './matroska-ids'

const ZLIB = 0
const HEADER_STRIPPING = 3
const MOST_ENCODINGS = 4

export const SCOPE = { blocks: 1, codecPrivate: 2 } as const

/** Gives undefined for bytes that are damaged, or that unpack to more than `most`. */
export type Unpack = (stored: Buffer, most: number) => Buffer | undefined

/** What undoes a track's `ContentEncodings`. Undefined if one is bzip2, LZO or encryption. */
export function unpackerFor(entry: Element, scope: number): Unpack | undefined {
  const encodings = entry.child(ID.contentEncodings)?.all(ID.contentEncoding) ?? []
  if (encodings.length > MOST_ENCODINGS) return undefined
  const steps = encodings
    .filter((encoding) => encoding.uint(ID.contentEncodingScope, SCOPE.blocks) & scope)
    // RFC 9559: the one with the highest order is undone first.
    .sort((a, b) => b.uint(ID.contentEncodingOrder, 0) - a.uint(ID.contentEncodingOrder, 0))
    .map((encoding) => stepFor(encoding.child(ID.contentCompression)))
  if (steps.includes(undefined)) return undefined
  return (stored, most) =>
    steps.reduce<Buffer | undefined>((bytes, step) => bytes && step?.(bytes, most), stored)
}

/** Whether more is done to a track than the stripping of its frames' headers, which all demuxers undo. */
export function isPacked(entry: Element): boolean {
  return (entry.child(ID.contentEncodings)?.all(ID.contentEncoding) ?? []).some(
    (encoding) =>
      encoding.uint(ID.contentEncodingScope, SCOPE.blocks) !== SCOPE.blocks ||
      encoding.child(ID.contentCompression)?.uint(ID.contentCompAlgo, ZLIB) !== HEADER_STRIPPING,
  )
}

function stepFor(compression: Element | undefined): Unpack | undefined {
  const algorithm = compression?.uint(ID.contentCompAlgo, ZLIB)
  if (algorithm === ZLIB) return inflate
  if (algorithm !== HEADER_STRIPPING) return undefined
  const stripped = compression?.child(ID.contentCompSettings)?.data ?? Buffer.alloc(0)
  return (stored, most) =>
    stripped.length + stored.length > most ? undefined : Buffer.concat([stripped, stored])
}

function inflate(stored: Buffer, most: number): Buffer | undefined {
  try {
    // Each result keeps its whole chunk alive, and the usual one is 16 KiB for a line of text.
    return inflateSync(stored, { maxOutputLength: most, chunkSize: 1024 })
  } catch {
    return undefined
  }
}
