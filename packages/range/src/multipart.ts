import type { Part } from './parts'
import type { ByteRange } from './source'

let randomBoundary: string | undefined

/** The body and media type of a multipart/byteranges response (RFC 9110, 14.6). */
export function multipart(
  ranges: readonly ByteRange[],
  size: number,
  contentType: string | undefined,
): { type: string; parts: Part[] } {
  // Made on first use, because some edge runtimes have no randomness while modules load.
  randomBoundary ??= crypto.getRandomValues(new BigUint64Array(2)).join('')
  const delimiter = `--${randomBoundary}`
  const typeLine = contentType ? `Content-Type: ${contentType}\r\n` : ''
  const encoder = new TextEncoder()

  const parts = ranges.flatMap((range, index): Part[] => {
    const headers = `${typeLine}Content-Range: ${contentRange(range, size)}\r\n`
    return [encoder.encode(`${index > 0 ? '\r\n' : ''}${delimiter}\r\n${headers}\r\n`), range]
  })
  parts.push(encoder.encode(`\r\n${delimiter}--\r\n`))
  return { type: `multipart/byteranges; boundary=${randomBoundary}`, parts }
}

export function contentRange({ start, end }: ByteRange, size: number): string {
  return `bytes ${start}-${end}/${size}`
}
