import type { Need, Queue } from '../ffmpeg/queue'
import { Memo } from '../memo'
import { Run, type Work } from './run'

const REMEMBERED_PLACES = 4096

/** Finds each segment in the store or in a run that is under way, and otherwise starts a run there. */
export class Runs {
  readonly #queue: Queue
  readonly #mostIdle: number
  readonly #closing: AbortSignal
  readonly #runs = new Set<Run>()
  readonly #endings = new Set<Promise<void>>()
  /** Where the segments that were sent last have ended. Whoever asks for what follows is in mid-film. */
  readonly #places = new Memo<void>(REMEMBERED_PLACES)

  /** @param mostIdle How many may be left that nobody waits for. Each holds an ffmpeg's memory. */
  constructor(queue: Queue, mostIdle: number, closing: AbortSignal) {
    this.#queue = queue
    this.#mostIdle = mostIdle
    this.#closing = closing
  }

  async segment(work: Work, number: number, signal: AbortSignal | undefined): Promise<Buffer> {
    // By time, so that it also holds across a change of rung.
    const placeAt = (cut: number): string => `${work.file.key} ${work.isLight} ${work.cuts[cut]}`
    const need = this.#places.has(placeAt(number)) ? 'viewer' : 'newcomer'
    let bytes: Buffer | undefined
    while (!bytes) {
      signal?.throwIfAborted()
      this.#closing.throwIfAborted()
      const isUnderWay = this.#reaching(work, number) !== undefined
      bytes = isUnderWay ? undefined : (await work.store.get(`${work.name}/${number}`))?.bytes
      bytes ??= await (this.#reaching(work, number) ?? this.#start(work, number, need)).segment(
        number,
        need,
        signal,
      )
    }
    void this.#places.get(placeAt(number + 1), async () => {})
    return bytes
  }

  async stop(): Promise<void> {
    for (const run of this.#runs) run.stop()
    await Promise.all(this.#endings)
  }

  #reaching({ name }: Work, number: number): Run | undefined {
    return [...this.#runs].findLast((run) => run.name === name && run.reaches(number))
  }

  #start(work: Work, number: number, need: Need): Run {
    this.#queue.demandRoom(need, work.isLight)
    const idle = [...this.#runs]
      .filter(({ isAwaited }) => !isAwaited)
      .sort((a, b) => b.askedAt - a.askedAt)
    for (const oldest of idle.slice(this.#mostIdle)) oldest.stop()

    const run: Run = new Run(work, number, need, this.#queue, () => this.#runs.delete(run))
    this.#runs.add(run)
    this.#endings.add(run.ended)
    void run.ended.then(() => this.#endings.delete(run.ended))
    return run
  }
}
