import { addAbortSignal } from 'node:stream'
import {
  type ByteRange,
  type Content,
  compareVersions,
  type Freshness,
  type OpenHint,
} from '@vs/range'
import { type Origin, originError, PassingFailure } from './origin'
import { fetchRange, LONGEST_SKIP } from './range-forms'
import type { Reply } from './reply'
import { explainFailure } from './request'
import { Retries } from './retries'

const SEAM_SIZE = 64

/** How far a read has come. */
interface Cursor {
  position: number
  /** The last bytes given out. Unless the ETag vouches for it, a resumed read must meet them. */
  seam: Buffer
}

export class HttpContent implements Content {
  readonly size: number | undefined
  readonly etag: string | undefined
  readonly lastModified: Date | undefined
  readonly contentType: string | undefined
  readonly storable: boolean | undefined
  readonly etagScope: string | undefined
  readonly freshness: Freshness | undefined
  readonly contentDisposition: string | undefined

  readonly #origin: Origin
  readonly #closing = new AbortController()
  /** The answer to the opening request. */
  readonly #first: Reply
  #isFirstTaken = false
  /** Whether the opening request would have got a part from any origin that sends parts. */
  readonly #hasTriedRange: boolean
  #needsSeam: boolean

  static async open(origin: Origin, hint: OpenHint): Promise<HttpContent> {
    const retries = new Retries(origin)
    for (;;) {
      try {
        return new HttpContent(origin, await fetchRange(origin, hint), hint)
      } catch (error) {
        await retries.after(error, hint.signal)
      }
    }
  }

  private constructor(origin: Origin, first: Reply, { start, end }: OpenHint) {
    this.#hasTriedRange =
      start === undefined || end !== undefined || start > LONGEST_SKIP || start < 0
    this.#origin = origin
    this.#first = first
    this.size = first.info.size
    this.etag = first.info.etag
    this.lastModified = first.info.lastModified
    this.contentType = first.info.contentType
    this.storable = first.info.storable
    this.etagScope = first.info.etagScope
    this.freshness = first.info.freshness
    this.contentDisposition = first.info.contentDisposition
    this.#needsSeam = !this.etag || this.etag.startsWith('W/')
  }

  get first(): Reply {
    return this.#first
  }

  async *read({ start, end }: ByteRange, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
    const stop = signal ? AbortSignal.any([signal, this.#closing.signal]) : this.#closing.signal
    const cursor: Cursor = { position: start, seam: Buffer.alloc(0) }
    const retries = new Retries(this.#origin)

    // Each turn is one reply. There are several when the origin caps ranges or drops connections.
    while (cursor.position <= end) {
      const before = cursor.position
      try {
        stop.throwIfAborted()
        const reply = this.#takeFirst(before) ?? (await this.#fetch(cursor, end, stop))
        const reached = yield* this.#bytesOf(reply, cursor, end, stop)
        // Content of unknown size ends where a reply does, unless that reply knows of more.
        if (end === Infinity && cursor.position === (reply.info.size ?? reached)) return
        if (cursor.position === before) {
          throw new PassingFailure(
            'origin_failed',
            `${this.#origin.id} sent no byte from ${before}`,
          )
        }
        retries.reset()
      } catch (error) {
        if (cursor.position > before) retries.reset()
        await retries.after(explainFailure(this.#origin, error), stop)
      }
    }
  }

  async close(): Promise<void> {
    this.#closing.abort()
    if (!this.#isFirstTaken) this.#first.cancel()
  }

  #takeFirst(position: number): Reply | undefined {
    const first = this.#first
    if (this.#isFirstTaken || position < first.start || position > first.end) return undefined
    const mayGetPart = first.isPartial || (!this.#hasTriedRange && this.size !== undefined)
    if (mayGetPart && position - first.start > LONGEST_SKIP) return undefined
    this.#isFirstTaken = true
    return first
  }

  async #fetch(cursor: Cursor, end: number, signal: AbortSignal): Promise<Reply> {
    const start = cursor.position - (this.#needsSeam ? cursor.seam.length : 0)
    const reply = await fetchRange(this.#origin, { start, end, signal })
    const fault = this.#faultOf(reply, start)
    // An ETag belongs to one resource, and the redirect may have moved to another.
    if (reply.info.etagScope !== this.etagScope) this.#needsSeam = true
    const missesSeam = this.#needsSeam && reply.start > cursor.position - cursor.seam.length
    if (!fault && !missesSeam) return reply
    reply.cancel()
    if (fault) throw fault
    return this.#fetch(cursor, end, signal)
  }

  #faultOf({ info, start }: Reply, wantedStart: number): Error | undefined {
    if (this.storable && !info.storable) {
      return new PassingFailure('origin_failed', `${this.#origin.id} answered with a web page`)
    }
    const verdict = compareVersions(this, info)
    if (verdict === 'different') return this.#changed()
    // Such as a maintenance page with status 200.
    const lostSize = this.size !== undefined && info.size === undefined
    if (verdict === 'unknown' && (this.etag || this.lastModified || lostSize)) {
      const message = `${this.#origin.id} answered without the validator or size that it gave before`
      return new PassingFailure('origin_failed', message)
    }
    if (start <= wantedStart) return undefined
    return originError(this.#origin, 'origin_failed', `sent byte ${start} for byte ${wantedStart}`)
  }

  /** The part of a reply that lies between the cursor and `end`. Returns where the reply got to. */
  async *#bytesOf(
    reply: Reply,
    cursor: Cursor,
    end: number,
    signal: AbortSignal,
  ): AsyncGenerator<Buffer, number> {
    const last = Math.min(end, reply.end)
    let next = reply.start
    for await (const chunk of addAbortSignal(signal, reply.body) as AsyncIterable<Buffer>) {
      const offset = next
      next += chunk.length
      if (!meetsSeam(chunk, offset, cursor)) throw this.#changed()
      const wanted = chunk.subarray(
        Math.max(0, cursor.position - offset),
        Math.max(0, last + 1 - offset),
      )
      if (wanted.length > 0) {
        cursor.position += wanted.length
        cursor.seam = seamOf(wanted)
        yield wanted
      }
      // A reply that ends here is read to its end, which keeps the connection for reuse.
      if (next > last && (last < reply.end || next > last + 1)) break
    }
    return next
  }

  #changed(): Error {
    const advice = this.etag ? ' If its servers disagree on ETags, use ignoreEtag.' : ''
    return originError(this.#origin, 'changed', `changed while it was being read.${advice}`)
  }
}

/** A copy, as the reader owns the chunk. Half at most, so that tiny replies still get further. */
function seamOf(chunk: Buffer): Buffer {
  return Buffer.from(chunk.subarray(chunk.length - Math.min(SEAM_SIZE, chunk.length >> 1)))
}

function meetsSeam(chunk: Buffer, offset: number, { position, seam }: Cursor): boolean {
  const seamStart = position - seam.length
  const from = Math.max(offset, seamStart)
  const to = Math.min(offset + chunk.length, position)
  return (
    to <= from ||
    chunk.compare(seam, from - seamStart, to - seamStart, from - offset, to - offset) === 0
  )
}
