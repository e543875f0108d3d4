import type { JobStatus } from '../api'
import type { Database } from './storage/database'

export interface JobKind {
  /** Lower runs first. */
  readonly priority: number
  /** The wait after its first failure, which then doubles. Default: none. */
  readonly retryMs?: number
  /** An error with `isFinal` is not retried. */
  run(mediaId: string, signal: AbortSignal): Promise<void>
}

interface Job {
  readonly id: number
  readonly kind: string
  readonly mediaId: string
}

const MOST_ATTEMPTS = 3
const LISTED = 50

/** Background work, one job at a time so that playback keeps its share. It survives a restart. */
export class Jobs {
  readonly #db: Database
  readonly #onError: (error: unknown) => void
  readonly #kinds = new Map<string, JobKind>()
  #current: { readonly id: number; readonly controller: AbortController } | undefined
  #working: Promise<void> | undefined
  #wakeUp: NodeJS.Timeout | undefined
  #isStopped = false

  constructor(db: Database, onError: (error: unknown) => void) {
    this.#db = db
    this.#onError = onError
  }

  get isBusy(): boolean {
    return this.#working !== undefined
  }

  define(name: string, kind: JobKind): void {
    this.#kinds.set(name, kind)
  }

  /** Does nothing if that job is waiting, or has failed or been cancelled. */
  add(kind: string, mediaId: string): void {
    this.#db.run(
      `INSERT OR IGNORE INTO jobs (kind, mediaId, priority, state, attempts)
       SELECT :kind, id, :priority, 'waiting', 0 FROM media WHERE id = :mediaId`,
      { kind, mediaId, priority: this.#kinds.get(kind)?.priority },
    )
    this.start()
  }

  /** Runs the job from its first attempt, whatever has become of it. */
  restart(kind: string, mediaId: string): void {
    const old = this.#db.get<Job>(
      'DELETE FROM jobs WHERE kind = :kind AND mediaId = :mediaId RETURNING *',
      { kind, mediaId },
    )
    if (old && old.id === this.#current?.id) this.#current.controller.abort()
    this.add(kind, mediaId)
  }

  isPending(kind: string, mediaId: string): boolean {
    const sql = `SELECT id FROM jobs WHERE kind = :kind AND mediaId = :mediaId AND state = 'waiting'`
    return this.#db.get(sql, { kind, mediaId }) !== undefined
  }

  start(): void {
    this.#working ??= this.#work()
  }

  /** Lets the jobs that failed or were cancelled be added again: one file's, or all. */
  forgetEnded(mediaId?: string): void {
    this.#db.run(
      `DELETE FROM jobs WHERE state != 'waiting' AND (:mediaId IS NULL OR mediaId = :mediaId)`,
      { mediaId },
    )
  }

  cancel(id: number): boolean {
    if (this.#current?.id === id) this.#current.controller.abort()
    return this.#db.run(
      `UPDATE jobs SET state = 'cancelled' WHERE id = :id AND state = 'waiting'`,
      { id },
    )
  }

  status(): { jobs: JobStatus[]; jobCount: number } {
    const jobs = this.#db.all<JobStatus>(
      `SELECT jobs.id, jobs.kind, title, error, iif(jobs.id = :running, 'running', jobs.state) AS state
       FROM jobs JOIN media ON media.id = mediaId
       ORDER BY jobs.id IS NOT :running, jobs.state DESC, attempts, priority, jobs.id LIMIT ${LISTED}`,
      { running: this.#current?.id },
    )
    return { jobs, jobCount: this.#db.number('SELECT count(*) AS value FROM jobs') }
  }

  /** The running job is broken off, and runs again after the next start. */
  async stop(): Promise<void> {
    this.#isStopped = true
    clearTimeout(this.#wakeUp)
    this.#current?.controller.abort()
    await this.#working
  }

  async #work(): Promise<void> {
    // So that `#working` is set before it can be cleared.
    await Promise.resolve()
    try {
      for (let job = this.#next(); job; job = this.#next()) await this.#run(job)
      if (!this.#isStopped) this.#wakeUpWhenDue()
    } catch (error) {
      // Such as a full disk. Playback goes on, and the next job that is added starts the queue again.
      this.#onError(error)
    }
    this.#working = undefined
  }

  #wakeUpWhenDue(): void {
    const due = this.#db.number(`SELECT min(notBefore) AS value FROM jobs WHERE state = 'waiting'`)
    clearTimeout(this.#wakeUp)
    if (due > 0) this.#wakeUp = setTimeout(() => this.start(), due - Date.now()).unref()
  }

  /** A job that has failed goes behind all that have not. */
  #next(): Job | undefined {
    if (this.#isStopped) return undefined
    return this.#db.get(
      `SELECT * FROM jobs WHERE state = 'waiting' AND notBefore <= :now ORDER BY attempts, priority, id LIMIT 1`,
      { now: Date.now() },
    )
  }

  async #run({ id, kind, mediaId }: Job): Promise<void> {
    const controller = new AbortController()
    this.#current = { id, controller }
    try {
      await this.#kinds.get(kind)?.run(mediaId, controller.signal)
      this.#db.run('DELETE FROM jobs WHERE id = :id', { id })
    } catch (thrown) {
      if (controller.signal.aborted) return
      const { message: error, isFinal = false } = thrown as Error & { isFinal?: boolean }
      this.#db.run(
        `UPDATE jobs SET attempts = attempts + 1, error = :error, notBefore = :now + (:retryMs << attempts),
           state = iif(:isFinal OR attempts + 1 >= ${MOST_ATTEMPTS}, 'failed', state) WHERE id = :id`,
        { id, error, isFinal, now: Date.now(), retryMs: this.#kinds.get(kind)?.retryMs ?? 0 },
      )
    } finally {
      this.#current = undefined
    }
  }
}
