import { read } from 'node:fs'
import { type FileSpan, readParts, SourceError } from '@vs/range'
import type { Answer } from '../answer'
import type { Exchange } from '../exchange'

export type Piece = Uint8Array | FileSpan

/** An answer's body: as spans of files where the content has them, and otherwise as bytes. */
export async function* piecesOf(answer: Answer, exchange: Exchange): AsyncGenerator<Piece, void> {
  const { content, parts } = answer
  if (!content.spans) return yield* readParts(content, parts, exchange.signal)

  for (const part of parts) {
    if (part instanceof Uint8Array) {
      yield part
      continue
    }
    let missing = part.end - part.start + 1
    for await (const piece of content.spans(part)) {
      missing -= piece.length
      if (missing < 0) break
      yield piece
    }
    if (missing !== 0 && missing !== Infinity) throw wrongLength()
  }
}

/** Fills the whole of `buffer`, or fails: the file has shrunk. */
export function readFully(fd: number, buffer: Uint8Array, position: number): Promise<void> {
  return new Promise((resolve, reject) => {
    function readFrom(offset: number): void {
      read(fd, buffer, offset, buffer.length - offset, position + offset, (error, bytesRead) => {
        if (error || bytesRead === 0) reject(error ?? wrongLength())
        else if (offset + bytesRead < buffer.length) readFrom(offset + bytesRead)
        else resolve()
      })
    }
    readFrom(0)
  })
}

export function wrongLength(): SourceError {
  return new SourceError('changed', 'The video is no longer the length that it was when opened')
}

/** Ends an iterator without waiting: that would queue behind a read that may never finish. */
export function discard(iterator: AsyncGenerator<unknown, void>): void {
  iterator.return().catch(() => {})
}
