import { addAbortListener } from 'node:events'

interface Job<Result> {
  readonly result: Promise<Result>
  readonly cancellation: AbortController
  waiters: number
}

/** Lets all who need one thing at the same time share its making, which stops when the last leaves. */
export class SharedJobs<Result> {
  readonly #running = new Map<string, Job<Result>>()

  join(
    key: string,
    signal: AbortSignal | undefined,
    make: (signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted()
      const job = this.#running.get(key) ?? this.#start(key, make)
      job.waiters++
      const leave = (): void => {
        reject(signal?.reason)
        if (--job.waiters > 0) return
        this.#end(key, job)
        job.cancellation.abort()
      }
      const listener = signal && addAbortListener(signal, leave)
      job.result.finally(() => listener?.[Symbol.dispose]()).then(resolve, reject)
    })
  }

  #start(key: string, make: (signal: AbortSignal) => Promise<Result>): Job<Result> {
    const cancellation = new AbortController()
    const result = make(cancellation.signal).finally(() => this.#end(key, job))
    const job: Job<Result> = { result, cancellation, waiters: 0 }
    this.#running.set(key, job)
    return job
  }

  #end(key: string, job: Job<Result>): void {
    if (this.#running.get(key) === job) this.#running.delete(key)
  }
}
