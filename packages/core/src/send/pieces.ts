import { read } from 'node:fs'
import { type Content, type Part, readParts, SourceError } from '@vs/range'
import type { Answer, Piece } from './answer'
import type { Delivery } from './delivery'
import { paced } from './pacing'

type FileBacked = Content & Required<Pick<Content, 'spans'>>

/** An answer's body: as spans of files where the content has them, and otherwise as bytes. */
export class Pieces {
  readonly #iterator: AsyncIterator<Piece>
  readonly #delivery: Delivery
  #missing: number

  constructor(answer: Answer, delivery: Delivery) {
    const { pacer } = delivery
    const pieces = answer.started ?? piecesOf(answer, delivery)
    this.#iterator = (pacer ? paced(pieces, pacer, delivery.signal) : pieces)[
      Symbol.asyncIterator
    ]()
    this.#delivery = delivery
    this.#missing = Number(answer.headers['content-length'] ?? Infinity)
  }

  /** A span is valid until the next call of either method. */
  async next(): Promise<Piece | undefined> {
    // Asks for nothing after the last byte, since the viewer may hang up as soon as it has that.
    if (this.#missing === 0) return undefined
    const { done, value } = await this.#delivery.unlessAborted(this.#iterator.next())
    if (done ? this.#missing !== Infinity : value.length > this.#missing) throw wrongLength()
    if (done) return undefined
    this.#missing -= value.length
    return value
  }

  /** Does not wait, because that would queue behind a read that may never finish. */
  close(): void {
    this.#iterator.return?.().catch(ignore)
  }
}

export function piecesOf({ content, parts }: Answer, delivery: Delivery): AsyncIterable<Piece> {
  if (!hasSpans(content)) return readParts(content, parts, delivery.signal)
  const only = parts.length === 1 ? parts[0] : undefined
  return only && !(only instanceof Uint8Array) ? content.spans(only) : spansOf(content, parts)
}

async function* spansOf(content: FileBacked, parts: readonly Part[]): AsyncGenerator<Piece> {
  for (const part of parts) {
    if (part instanceof Uint8Array) yield part
    else yield* content.spans(part)
  }
}

function hasSpans(content: Content): content is FileBacked {
  return content.spans !== undefined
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

function wrongLength(): SourceError {
  return new SourceError('changed', 'The video is no longer the length that it was when opened')
}

function ignore(): void {}
