import type { JobStatus } from '../../api'
import type { Database } from '../storage/database'

export interface JobKind {
  /** Lower runs first. */
  readonly priority: number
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
  readonly #kinds = new Map<string, JobKind>()
  #current: { readonly id: number; readonly controller: AbortController } | undefined
  #working: Promise<void> | undefined
  #isStopped = false

  constructor(db: Database) {
    this.#db = db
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
    this.#current?.controller.abort()
    await this.#working
  }

  async #work(): Promise<void> {
    // So that `#working` is set before it can be cleared.
    await Promise.resolve()
    for (let job = this.#next(); job; job = this.#next()) await this.#run(job)
    this.#working = undefined
  }

  /** A job that has failed goes behind all that have not. */
  #next(): Job | undefined {
    if (this.#isStopped) return undefined
    return this.#db.get(
      `SELECT * FROM jobs WHERE state = 'waiting' ORDER BY attempts, priority, id LIMIT 1`,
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
      this.#db.run(
        `UPDATE jobs SET attempts = attempts + 1, error = :error,
           state = iif(attempts + 1 >= ${MOST_ATTEMPTS}, 'failed', state) WHERE id = :id`,
        { id, error: (thrown as Error).message },
      )
    } finally {
      this.#current = undefined
    }
  }
}
