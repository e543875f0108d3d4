import { EventEmitter, once } from 'node:events'
import type { Control } from '../ffmpeg/programs'
import type { Need, Queue, Ticket } from '../ffmpeg/queue'
import type { Store } from '../keeping/store'
import type { ProbedFile } from '../probe/library'

/** In seconds. With the frames that are inside the encoder, it stays under 30. */
const FURTHEST_AHEAD = 27
/** In seconds. Waiting for a run to come this far is quicker than starting another. */
const NEAR = 4.5
/** In seconds. A player with a full buffer asks once in each segment's time. */
const LEAST_PATIENCE = 8
/** Each one is a word on ffmpeg's command line. */
const MOST_SEGMENTS = 1000

/** One rendition of one version of a file, as something to encode. */
export interface Work {
  /** Holds all that decides its bytes. */
  readonly name: string
  readonly cuts: readonly number[]
  readonly contentType: string
  readonly isLight: boolean
  readonly file: ProbedFile
  readonly store: Store
  /** Encodes these segments and all between them, in one go. */
  segments(first: number, last: number, control: Control): AsyncIterable<Buffer>
}

interface Waiter {
  readonly number: number
  readonly need: Need
}

/** One ffmpeg that makes segment after segment, for as long as somebody keeps asking for them. */
export class Run {
  readonly name: string
  readonly first: number
  /** Resolves once ffmpeg is gone. It never rejects. */
  readonly ended: Promise<void>
  askedAt = 0

  readonly #work: Work
  readonly #last: number
  readonly #queue: Queue
  readonly #ticket: Ticket
  readonly #stopping = new AbortController()
  readonly #events = new EventEmitter().setMaxListeners(0)
  readonly #waiters = new Set<Waiter>()
  /** From the last one that was asked for on, so that a cache which is full or off costs nothing. */
  readonly #made = new Map<number, Buffer>()
  readonly #patience: NodeJS.Timeout
  #next: number
  #furthestAsked: number
  #outcome: { readonly failure?: unknown } | undefined

  /** @param onStopped Called when it has nothing more to give. */
  constructor(work: Work, first: number, need: Need, queue: Queue, onStopped: () => void) {
    this.name = work.name
    this.first = this.#next = this.#furthestAsked = first
    this.#work = work
    this.#last = Math.min(first + MOST_SEGMENTS, work.cuts.length - 1) - 1
    this.#queue = queue
    this.#ticket = queue.enter(need, work.isLight)
    this.#stopping.signal.addEventListener('abort', onStopped)
    const seconds = Math.max(LEAST_PATIENCE, 2 * this.#secondsBetween(first, first + 1))
    this.#patience = setTimeout(() => this.isAwaited || this.stop(), seconds * 1000).unref()
    this.ended = this.#encode()
  }

  get isAwaited(): boolean {
    return this.#waiters.size > 0
  }

  /** Whether it has the segment, or is about to. */
  reaches(number: number): boolean {
    if (this.#made.has(number)) return true
    const isAhead = !this.#outcome && number >= this.#next && number <= this.#last
    return isAhead && this.#secondsBetween(this.#next, number) <= NEAR
  }

  /** Undefined if the run ends without it. */
  async segment(
    number: number,
    need: Need,
    signal: AbortSignal | undefined,
  ): Promise<Buffer | undefined> {
    const waiter = { number, need }
    this.#waiters.add(waiter)
    this.#furthestAsked = Math.max(this.#furthestAsked, number)
    try {
      while (!this.#made.has(number) && !this.#outcome) {
        this.#requeue()
        await once(this.#events, 'progress', { signal })
      }
      // Any later segment deserves a run of its own: this one may only have been killed.
      const isHopeless = number === this.first && this.#next === this.first
      if (isHopeless && this.#outcome?.failure) throw this.#outcome.failure
      return this.#made.get(number)
    } finally {
      this.#waiters.delete(waiter)
      this.#afterAsking()
    }
  }

  stop(): void {
    clearTimeout(this.#patience)
    this.#queue.leave(this.#ticket)
    this.#stopping.abort()
  }

  #afterAsking(): void {
    // A viewer who drags the seek bar leaves many runs before their first segment.
    if (!this.isAwaited && this.#next === this.first) this.stop()
    const oldest = Math.min(this.#furthestAsked, ...[...this.#waiters].map(({ number }) => number))
    for (const number of this.#made.keys()) if (number < oldest) this.#made.delete(number)
    this.askedAt = performance.now()
    if (!this.#stopping.signal.aborted) this.#patience.refresh()
    this.#requeue()
  }

  async #encode(): Promise<void> {
    const { file, store, contentType } = this.#work
    const { signal } = this.#stopping
    const release = file.retain()
    let failure: unknown
    try {
      await this.#ticket.turn(signal)
      for await (const bytes of this.#work.segments(this.first, this.#last, {
        ticket: this.#ticket,
        signal,
      })) {
        await file.demandUnchanged()
        this.#made.set(this.#next++, bytes)
        this.#requeue(true)
        this.#events.emit('progress')
        await store.put(`${this.name}/${this.#next - 1}`, { bytes, contentType })
        if (this.#next > this.#last || (await this.#hasCaughtUp())) break
        await this.#ticket.turn(signal)
      }
    } catch (error) {
      if (!signal.aborted) failure = error
    }
    this.#outcome = { failure }
    this.#queue.leave(this.#ticket)
    this.#events.emit('progress')
    await release().catch(() => {})
  }

  /** It has come to what an earlier run has made. */
  async #hasCaughtUp(): Promise<boolean> {
    const isKept = await this.#work.store.has(`${this.name}/${this.#next}`)
    return isKept && this.#furthestAsked < this.#next
  }

  /** @param hasHadTurn It goes behind all who have waited meanwhile, so that viewers take turns. */
  #requeue(hasHadTurn = false): void {
    const needs = [...this.#waiters]
      .filter(({ number }) => number >= this.#next)
      .map(({ need }) => need)
    const isFarAhead =
      this.#secondsBetween(this.#furthestAsked + 1, this.#next + 1) > FURTHEST_AHEAD
    const need = needs.includes('viewer') ? 'viewer' : (needs[0] ?? (isFarAhead ? 'none' : 'ahead'))
    if (hasHadTurn || need !== this.#ticket.need) this.#queue.requeue(this.#ticket, need)
  }

  #secondsBetween(from: number, to: number): number {
    const { cuts } = this.#work
    const at = (number: number): number => cuts[Math.min(number, cuts.length - 1)] ?? 0
    return at(to) - at(from)
  }
}
