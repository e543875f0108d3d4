import { addAbortListener } from 'node:events'
import type { Opened } from './open-origin'

interface Running {
  readonly result: Promise<Opened>
  readonly giveUp: AbortController
  readonly startedAt: number
  waiters: number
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
    signal: AbortSignal | undefined,
    open: (signal: AbortSignal) => Promise<Opened>,
  ): Promise<Opened> {
    signal?.throwIfAborted()
    const running = this.#running.get(name) ?? this.#start(name, open)
    running.waiters++
    const listener =
      signal &&
      addAbortListener(signal, () => {
        if (--running.waiters > 0) return
        this.#end(name, running)
        running.giveUp.abort(signal.reason)
      })
    try {
      return await running.result
    } finally {
      listener?.[Symbol.dispose]()
    }
  }

  #start(name: string, open: (signal: AbortSignal) => Promise<Opened>): Running {
    const giveUp = new AbortController()
    const result = open(giveUp.signal).finally(() => this.#end(name, running))
    const running: Running = { result, giveUp, startedAt: Date.now(), waiters: 0 }
    this.#running.set(name, running)
    return running
  }

  #end(name: string, running: Running): void {
    if (this.#running.get(name) === running) this.#running.delete(name)
  }
}
