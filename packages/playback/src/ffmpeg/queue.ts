import { EventEmitter, once } from 'node:events'
import { availableParallelism } from 'node:os'
import { PlaybackError } from '../playback-error'

/** Why work is wanted, the most urgent first. A `viewer` is in mid-film, and a `newcomer` starts or seeks. */
const NEEDS = [
  'viewer',
  'newcomer',
  'ahead',
  'picture',
  'storyboard',
  'download',
  'prewarm',
  'none',
] as const
export type Need = (typeof NEEDS)[number]

const PICTURES_AT_ONCE = Math.ceil(availableParallelism() / 2)
const MOST_PICTURES_WAITING = 256
/** Players that fill their buffers always have a viewer waiting. So often, one of these goes first all the same. */
const PATIENCE_MS: Partial<Record<Need, number>> = { newcomer: 2000, picture: 3000 }

export interface QueueLimits {
  /** How many run at once. */
  readonly concurrency: number
  /** How many viewers may wait, counting those whose work is running. */
  readonly maxWaiting: number
}

/** The jobs that encode video or draw pictures, at one moment. Converting sound is not counted. */
export interface QueueStatus {
  /** With transcoding, never more than its `concurrency`. */
  readonly running: number
  /** They wait for their turn. */
  readonly waiting: number
  /** They are far enough ahead of their viewers, and rest. */
  readonly resting: number
}

/** A place in the queue. It emits `change` when its work must pause, or may go on. */
export class Ticket extends EventEmitter<{ change: [] }> {
  /** Sound costs so little that it never waits for video. */
  readonly isLight: boolean
  /** Its process leaves the CPU to those of viewers. */
  readonly isBackground: boolean
  need: Need
  since = performance.now()
  mayRun = false
  /** When `mayRun` last changed. */
  changedAt = 0

  constructor(need: Need, isLight: boolean, isBackground: boolean) {
    super()
    this.need = need
    this.isLight = isLight
    this.isBackground = isBackground
  }

  async turn(signal: AbortSignal | undefined): Promise<void> {
    while (!this.mayRun) {
      await once(this, 'change', { signal }).catch(() => signal?.throwIfAborted())
    }
  }
}

/**
 * Decides which encodings run. One that loses its turn is paused and not killed, since starting
 * again would mean decoding again from a key frame.
 */
export class Queue {
  readonly #limits: QueueLimits
  readonly #tickets = new Set<Ticket>()
  /** When a ticket last stopped having each need. */
  readonly #servedAt = new Map<Need, number>()

  constructor(limits: QueueLimits) {
    this.#limits = limits
  }

  get status(): QueueStatus {
    const jobs = [...this.#tickets].filter(({ isLight }) => !isLight)
    const running = jobs.filter(({ mayRun }) => mayRun).length
    const resting = jobs.filter(({ need }) => need === 'none').length
    return { running, waiting: jobs.length - running - resting, resting }
  }

  /** Throws `busy` where a request would wait too long. Half of all room is kept for those in mid-film. */
  demandRoom(need: Need, isLight = false): void {
    const { maxWaiting, concurrency } = this.#limits
    const rooms: Partial<Record<Need, number>> = {
      viewer: 2 * maxWaiting,
      newcomer: maxWaiting,
      picture: MOST_PICTURES_WAITING,
      storyboard: MOST_PICTURES_WAITING,
      download: 2 * concurrency,
    }
    const isRival = (other: Ticket): boolean =>
      other.isLight === isLight &&
      (other.need === need || (isAwaited(need) && isAwaited(other.need)))
    if ([...this.#tickets].filter(isRival).length < (rooms[need] ?? Infinity)) return
    throw new PlaybackError('busy', `The queue has no room for another ${need}`)
  }

  enter(need: Need, isLight = false): Ticket {
    const ticket = new Ticket(
      need,
      isLight,
      !isAwaited(need) && this.#limits.concurrency !== Infinity,
    )
    this.#tickets.add(ticket)
    this.#schedule()
    return ticket
  }

  /** Puts the ticket behind all others of that need. */
  requeue(ticket: Ticket, need: Need): void {
    this.#servedAt.set(ticket.need, performance.now())
    ticket.need = need
    ticket.since = performance.now()
    this.#schedule()
  }

  leave(ticket: Ticket): void {
    if (this.#tickets.delete(ticket)) this.#servedAt.set(ticket.need, performance.now())
    this.#schedule()
  }

  /** Runs `job` once its turn has come. It hands the ticket to each ffmpeg that it starts. */
  async run<Result>(
    need: Need,
    signal: AbortSignal | undefined,
    job: (ticket: Ticket) => Promise<Result>,
  ): Promise<Result> {
    signal?.throwIfAborted()
    const ticket = this.enter(need)
    try {
      await ticket.turn(signal)
      return await job(ticket)
    } finally {
      this.leave(ticket)
    }
  }

  #inOrder(): Ticket[] {
    const byNeed = [...this.#tickets].sort(
      (a, b) => NEEDS.indexOf(a.need) - NEEDS.indexOf(b.need) || a.since - b.since,
    )
    const overdue = byNeed.filter(({ need, since }, n) => {
      const waited = performance.now() - Math.max(since, this.#servedAt.get(need) ?? 0)
      return byNeed[n - 1]?.need !== need && waited > (PATIENCE_MS[need] ?? Infinity)
    })
    // Only one, so that a crowd of newcomers cannot take all places from those who are watching.
    return [...new Set([...overdue.slice(0, 1), ...byNeed])]
  }

  #schedule(): void {
    const inOrder = this.#inOrder()
    // One ffmpeg can keep every core busy, so reading ahead would slow a waiting viewer even in a free place.
    const isViewerWaiting = inOrder.some(({ need, isLight }) => isAwaited(need) && !isLight)
    let [places, pictures] = [this.#limits.concurrency, PICTURES_AT_ONCE]
    for (const ticket of inOrder) {
      const { need, isLight } = ticket
      const isHeldBack =
        need === 'none' ||
        (need === 'ahead' && isViewerWaiting) ||
        ((need === 'picture' || need === 'storyboard') && pictures-- <= 0)
      const mayRun = !isHeldBack && (isLight || places-- > 0)
      if (mayRun === ticket.mayRun) continue
      ticket.mayRun = mayRun
      ticket.changedAt = performance.now()
      ticket.emit('change')
    }
  }
}

function isAwaited(need: Need): boolean {
  return need === 'viewer' || need === 'newcomer'
}
