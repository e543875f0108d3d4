import { EventEmitter, once } from 'node:events'
import { crc32 } from 'node:zlib'
import { type ByteRange, type Content, compareVersions, type Source, SourceError } from '@vs/range'
import { ignore } from '../disk-cache-error'
import { factsOf } from './facts'

/** What is held for newcomers and slow viewers: of one body, and of all in the process. */
const MOST_HELD = { each: 16 * 2 ** 20, all: 256 * 2 ** 20 }
const WHOLE = { start: 0, end: Infinity }

let heldByAll = 0

/** One viewer's place in the body. */
interface Cursor {
  /** The number of its next chunk. */
  next: number
  position: number
  /** Of all that it has been given. */
  checksum: number
}

/**
 * One origin response of unknown size, passed to many viewers as it arrives. It goes at the pace of
 * the foremost. A viewer who falls too far behind goes on with a request of its own.
 */
export class SharedBody {
  readonly #content: Content
  readonly #incoming: AsyncIterator<Uint8Array>
  readonly #onFull: () => void
  readonly #events = new EventEmitter().setMaxListeners(0)
  readonly #cursors = new Set<Cursor>()
  readonly #chunks: Uint8Array[] = []
  /** How many have been dropped from the front. */
  #dropped = 0
  #held = 0
  #isPulling = false
  #admitsMore = true
  #stopping: Promise<void> | undefined
  #ending: { readonly failure?: unknown } | undefined

  /** @param onFull Called when it takes no more viewers. */
  constructor(content: Content, onFull: () => void) {
    this.#content = content
    this.#incoming = content.read(WHOLE)[Symbol.asyncIterator]()
    this.#onFull = onFull
  }

  /** @param source The viewer's own, in case it falls behind. */
  open(source: Source): Content {
    const cursor = { next: 0, position: 0, checksum: 0 }
    const closing = new AbortController()
    this.#cursors.add(cursor)
    return {
      ...factsOf(this.#content),
      read: (range, signal) =>
        this.#read(
          cursor,
          source,
          range,
          AbortSignal.any([closing.signal, ...(signal ? [signal] : [])]),
        ),
      close: async (): Promise<void> => {
        closing.abort()
        await this.#leave(cursor)
      },
    }
  }

  admitNoMore(): void {
    this.#admitsMore = false
    this.#onFull()
    this.#trim()
    if (this.#cursors.size === 0) this.#stopping ??= this.#stop()
  }

  async *#read(
    cursor: Cursor,
    source: Source,
    range: ByteRange,
    signal: AbortSignal,
  ): AsyncGenerator<Uint8Array> {
    const isPlain = range.start === 0 && range.end === Infinity && cursor.position === 0
    while (isPlain && cursor.next >= this.#dropped) {
      signal.throwIfAborted()
      const chunk = this.#chunks[cursor.next - this.#dropped]
      if (chunk) {
        cursor.next++
        cursor.position += chunk.length
        cursor.checksum = crc32(chunk, cursor.checksum)
        this.#trim()
        // A copy, because the reader owns its chunks.
        yield new Uint8Array(chunk)
      } else if (this.#ending?.failure) throw this.#ending.failure
      else if (this.#ending) return
      else {
        void this.#pull()
        await once(this.#events, 'progress', { signal })
      }
    }
    await this.#leave(cursor)
    yield* readAlone(source, this.#content, range, isPlain ? cursor : undefined, signal)
  }

  async #pull(): Promise<void> {
    if (this.#isPulling) return
    this.#isPulling = true
    try {
      const { done, value } = await this.#incoming.next()
      if (done) this.#ending ??= {}
      else if (!this.#ending) this.#hold(value)
    } catch (failure) {
      this.#ending ??= { failure }
    }
    this.#isPulling = false
    if (this.#ending) this.admitNoMore()
    this.#events.emit('progress')
  }

  #hold(chunk: Uint8Array): void {
    this.#chunks.push(chunk)
    this.#held += chunk.length
    heldByAll += chunk.length
    while (this.#chunks.length > 1 && (this.#held > MOST_HELD.each || heldByAll > MOST_HELD.all)) {
      this.#dropOldest()
    }
    if (this.#dropped > 0 && this.#admitsMore) this.admitNoMore()
  }

  #trim(): void {
    const isWanted = (): boolean => {
      for (const { next } of this.#cursors) if (next === this.#dropped) return true
      return this.#admitsMore
    }
    while (this.#chunks.length > 0 && !isWanted()) this.#dropOldest()
  }

  #dropOldest(): void {
    const length = this.#chunks.shift()?.length ?? 0
    this.#dropped++
    this.#held -= length
    heldByAll -= length
  }

  async #leave(cursor: Cursor): Promise<void> {
    if (!this.#cursors.delete(cursor)) return
    if (this.#cursors.size > 0) return this.#trim()
    this.admitNoMore()
    await this.#stopping
  }

  #stop(): Promise<void> {
    this.#ending ??= {}
    this.#incoming.return?.().catch(ignore)
    return this.#content.close().catch(ignore)
  }
}

/** @param given What the viewer has had, which the new response must begin with. */
async function* readAlone(
  source: Source,
  first: Content,
  range: ByteRange,
  given: Cursor | undefined,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const changed = new SourceError('changed', `${source.id} changed while it was being read`)
  const content = await source.open({ start: range.start, signal })
  try {
    if (compareVersions(first, content) === 'different') throw changed
    let [missing, checksum] = [given?.position ?? 0, 0]
    const end = Math.min(range.end, (content.size ?? Infinity) - 1)
    for await (const chunk of content.read({ start: range.start, end }, signal)) {
      const known = chunk.subarray(0, missing)
      missing -= known.length
      checksum = crc32(known, checksum)
      if (known.length > 0 && missing === 0 && checksum !== given?.checksum) throw changed
      if (known.length < chunk.length) yield chunk.subarray(known.length)
    }
    if (missing > 0) throw changed
  } finally {
    await content.close()
  }
}
