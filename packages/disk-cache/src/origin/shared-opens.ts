import { addAbortListener } from 'node:events'
import type { Source } from '@vs/range'
import type { Opened } from './opened'
import { type Asker, mayNotApply } from './refusals'

type Open = (signal: AbortSignal) => Promise<Opened>

interface Running {
  readonly source: Source
  readonly result: Promise<Opened>
  readonly giveUp: AbortController
  readonly startedAt: number
  waiters: number
  /** While this is set, the request goes on without waiters. */
  lingering: NodeJS.Timeout | undefined
}

/** Lets viewers who need the same origin request at the same moment share one. */
export class SharedOpens {
  readonly #running = new Map<string, Running>()

  startedAt(name: string): number | undefined {
    return this.#running.get(name)?.startedAt
  }

  /** The request is given up when every waiter's signal has aborted. */
  async join(
    name: string,
    asker: Asker,
    signal: AbortSignal | undefined,
    open: Open,
  ): Promise<Opened> {
    signal?.throwIfAborted()
    const running = this.#running.get(name) ?? this.#start(name, asker.source, open)
    running.waiters++
    const listener =
      signal &&
      addAbortListener(signal, () => {
        running.waiters--
        this.#giveUpIfUnwanted(name, running, signal.reason)
      })
    try {
      return await running.result
    } catch (error) {
      if (!mayNotApply(error, running.source, asker)) throw error
      return await open(signal ?? new AbortController().signal)
    } finally {
      listener?.[Symbol.dispose]()
    }
  }

  /** Lets a running request outlast its waiters, for `ms` at most. */
  linger(name: string, ms: number): void {
    const running = this.#running.get(name)
    if (running) running.lingering ??= setTimeout(() => this.#letGo(name, running), ms).unref()
  }

  stopLingering(): void {
    for (const [name, running] of this.#running) this.#letGo(name, running)
  }

  #start(name: string, source: Source, open: Open): Running {
    const giveUp = new AbortController()
    const result = open(giveUp.signal).finally(() => this.#end(name, running))
    const startedAt = Date.now()
    const running: Running = { source, result, giveUp, startedAt, waiters: 0, lingering: undefined }
    this.#running.set(name, running)
    return running
  }

  #letGo(name: string, running: Running): void {
    clearTimeout(running.lingering)
    running.lingering = undefined
    this.#giveUpIfUnwanted(name, running)
  }

  #giveUpIfUnwanted(name: string, running: Running, reason?: unknown): void {
    if (running.waiters > 0 || running.lingering) return
    this.#end(name, running)
    running.giveUp.abort(reason)
  }

  #end(name: string, running: Running): void {
    clearTimeout(running.lingering)
    if (this.#running.get(name) === running) this.#running.delete(name)
  }
}
