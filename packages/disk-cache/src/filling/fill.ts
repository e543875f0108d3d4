import { EventEmitter, once } from 'node:events'
import type { ByteRange, Source } from '@vs/range'
import { toDiskCacheError } from '../disk-cache-error'
import type { Entry } from '../entries/entry'
import { ALIGNMENT, alignDown } from '../folder/alignment'
import { LONGEST_BLOCK } from '../folder/file-names'
import type { Visit } from '../origin/visit'
import { BlockWriter } from './block-writer'

const READ_AHEAD = 2 * 1024 * 1024
/** Waiting for a fill to come this far is quicker than a request of one's own. */
const NEAR = 512 * 1024
/** Each wake costs every follower a send, so a steady fill wakes them for this much or this often. */
const BATCH = { bytes: 512 * 1024, ms: 25 }
const LAST_BYTES_GRACE_MS = 1000

export type FillEnding =
  | { readonly type: 'stopped' }
  | { readonly type: 'origin failed'; readonly error: unknown }
  /** The disk failed, there was no room, or the entry was retired. */
  | { readonly type: 'not stored' }

type ReadOrigin = (signal: AbortSignal) => AsyncIterable<Uint8Array>

/** The fills that are writing each entry's blocks, oldest first. */
const running = new WeakMap<Entry, Set<Fill>>()

/** A fill that has the byte at `position`, or will have it soon. */
export function fillNear(entry: Entry, position: number): Fill | undefined {
  for (const fill of running.get(entry) ?? []) if (fill.isNear(position)) return fill
  return undefined
}

export function isFilling(entry: Entry): boolean {
  return Boolean(running.get(entry)?.size)
}

/** The unfinished block from which the byte at `position` can be read already. */
export function writerAt(entry: Entry, position: number): BlockWriter | undefined {
  for (const { writer } of running.get(entry) ?? []) if (writer?.holds(position)) return writer
  return undefined
}

/**
 * One origin request, written to disk block after block. Its followers read from the disk, each at
 * its own pace, so none can hold up another. It keeps a little ahead of the foremost.
 */
export class Fill {
  readonly source: Source
  /** The block being written. */
  writer: BlockWriter | undefined
  ending: FillEnding | undefined

  readonly #entry: Entry
  readonly #range: ByteRange
  readonly #maxDisk: number
  readonly #events = new EventEmitter().setMaxListeners(0)
  readonly #stopping = new AbortController()
  #position: number
  #wantedUpTo: number
  #announcedUpTo: number
  #batchTimer: NodeJS.Timeout | undefined
  #followers = 0
  #graceTimer: NodeJS.Timeout | undefined

  constructor(
    entry: Entry,
    range: ByteRange,
    { source, maxDisk, report }: Visit,
    readOrigin: ReadOrigin,
  ) {
    this.source = source
    this.#entry = entry
    this.#range = range
    this.#maxDisk = maxDisk
    this.#position = range.start
    this.#wantedUpTo = range.start
    this.#announcedUpTo = range.start
    running.set(entry, (running.get(entry) ?? new Set<Fill>()).add(this))
    void this.#run(readOrigin, report)
  }

  isNear(position: number): boolean {
    if (this.writer?.holds(position)) return true
    const reach = Math.min(this.#position + NEAR, this.#range.end)
    return !this.#stopping.signal.aborted && position >= this.#announcedUpTo && position <= reach
  }

  join(): void {
    this.#followers++
    clearTimeout(this.#graceTimer)
  }

  /** The last follower to leave stops the fill, and waits until what it fetched is stored. */
  async leave(): Promise<void> {
    if (--this.#followers > 0 || this.ending) return
    // Taking the last few bytes keeps the origin's connection for reuse.
    if (this.#range.end - this.#position >= ALIGNMENT) this.#stopping.abort()
    else this.#graceTimer = setTimeout(() => this.#stopping.abort(), LAST_BYTES_GRACE_MS)
    this.reached(this.#position)
    while (!this.ending && this.#followers === 0) await once(this.#events, 'progress')
  }

  /** A follower has come to `position`. */
  reached(position: number): void {
    // In a small cache, reading far ahead would evict what has not been watched yet.
    const readAhead = Math.min(READ_AHEAD, this.#maxDisk / 8)
    this.#wantedUpTo = Math.max(this.#wantedUpTo, position + readAhead)
    this.#events.emit('wanted')
  }

  /** Resolves when more is on disk, or the fill has ended. */
  async progress(signal: AbortSignal): Promise<void> {
    await once(this.#events, 'progress', { signal })
  }

  async #run(readOrigin: ReadOrigin, report: Visit['report']): Promise<void> {
    function notStored(cause: unknown): FillEnding {
      report(toDiskCacheError(cause))
      return { type: 'not stored' }
    }

    const { signal } = this.#stopping
    let ending: FillEnding | undefined
    try {
      for await (const chunk of readOrigin(signal)) {
        ending = await this.#store(chunk).catch(notStored)
        if (ending) break
        while (this.#position > this.#wantedUpTo && this.#position <= this.#range.end) {
          await once(this.#events, 'wanted', { signal })
        }
      }
    } catch (error) {
      if (!signal.aborted) ending = { type: 'origin failed', error }
    }
    this.#stopping.abort()
    clearTimeout(this.#graceTimer)
    const unfinished = await this.#finishBlock().catch(notStored)
    this.ending = ending ?? unfinished ?? { type: 'stopped' }
    running.get(this.#entry)?.delete(this)
    this.#announce()
  }

  async #store(chunk: Uint8Array): Promise<FillEnding | undefined> {
    for (let rest = chunk; rest.length > 0; ) {
      if (!this.writer && this.#isCaughtUp()) return { type: 'stopped' }
      this.writer ??= await this.#beginBlock()
      if (!this.writer || this.#entry.isRetired) return { type: 'not stored' }
      const written = await this.writer.write(rest)
      this.#position += written
      rest = rest.subarray(written)
      const isFull = this.writer.length === this.writer.capacity
      if (isFull || this.#isBatchReady()) this.#announce()
      else this.#batchTimer ??= setTimeout(() => this.#announce(), BATCH.ms)
      if (isFull) await this.#finishBlock()
    }
    return undefined
  }

  /** The first bytes go out as they come, since that is what a viewer who seeks is waiting for. */
  #isBatchReady(): boolean {
    const isStarting = this.#announcedUpTo < this.#range.start + ALIGNMENT
    return (
      isStarting ||
      this.#position - this.#announcedUpTo >= BATCH.bytes ||
      this.#position > this.#wantedUpTo
    )
  }

  #announce(): void {
    clearTimeout(this.#batchTimer)
    this.#batchTimer = undefined
    this.#announcedUpTo = this.#position
    if (this.writer) this.writer.readable = this.writer.length
    this.#events.emit('progress')
  }

  /** It has run into bytes that another fill has fetched. */
  #isCaughtUp(): boolean {
    const position = this.#position
    if (position === this.#range.start) return false
    return Boolean(this.#entry.blocks.at(position) ?? writerAt(this.#entry, position))
  }

  async #beginBlock(): Promise<BlockWriter | undefined> {
    // A small cache gets small blocks, so that eviction takes a little at a time.
    const longest = Math.max(ALIGNMENT, alignDown(Math.min(LONGEST_BLOCK, this.#maxDisk / 16)))
    const capacity = Math.min(longest, this.#range.end + 1 - this.#position)
    const part = await this.#entry.folder.createPart(capacity, this.#maxDisk)
    return part && new BlockWriter(this.#entry, part, this.#position, capacity)
  }

  async #finishBlock(): Promise<undefined> {
    const { writer } = this
    if (!writer) return
    try {
      await writer.finish()
    } finally {
      this.writer = undefined
      this.#entry.folder.release(writer.part.file)
    }
  }
}
