import type { ByteRange, Content } from './source'
import { SourceError } from './source-error'

/** A piece of a response body: literal bytes, or a range of the content. */
export type Part = Uint8Array | ByteRange

export function lengthOf(part: Part): number {
  return part instanceof Uint8Array ? part.length : part.end - part.start + 1
}

/**
 * The bytes of a plan's parts. Fails when the content gives more or fewer than it was asked for,
 * and does so before the last chunk, so that a wrong body never looks complete.
 */
export async function* readParts(
  content: Content,
  parts: readonly Part[],
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array, void> {
  for (const part of parts) {
    if (part instanceof Uint8Array) {
      yield part
      continue
    }
    let missing = lengthOf(part)
    let last: Uint8Array | undefined
    for await (const chunk of content.read(part, signal)) {
      if (chunk.length === 0) continue
      missing -= chunk.length
      if (missing < 0) break
      if (missing > 0) yield chunk
      else last = chunk
    }
    if (missing !== 0 && missing !== Infinity) {
      const amount = missing > 0 ? 'fewer' : 'more'
      throw new SourceError('changed', `The source gave ${amount} bytes than it announced`)
    }
    if (last) yield last
  }
}
