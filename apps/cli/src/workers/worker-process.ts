import cluster, { type Worker } from 'node:cluster'
import type { Bookings } from '@vs/ratelimit'
import type { Reading } from '../metrics/meter'
import { ASSIGNMENT_VARIABLE, type Assignment, type Order, type Report } from './messages'

/** A worker that takes longer to answer is stuck. */
const ANSWER_WITHIN_MS = 2000

/** One worker, as the primary sees it. It runs the same command line. */
export class WorkerProcess {
  /** The id of what it serves. Undefined if it ended before it listened. */
  readonly ready: Promise<string | undefined>
  /** Its exit code, or the signal that ended it. */
  readonly exited: Promise<number | string>
  readonly #worker: Worker
  /** Answers come in the order of the questions. */
  readonly #readers: ((reading: Reading) => void)[] = []
  #isReady = false

  constructor(assignment: Assignment, onBookings: (bookings: Bookings) => void) {
    this.#worker = cluster.fork({ [ASSIGNMENT_VARIABLE]: JSON.stringify(assignment) })
    this.exited = new Promise((exited) => {
      this.#worker.once('exit', (code, signal) => exited(signal ?? code))
      // A process that could not be started never exits. Any other error is of a closed channel.
      this.#worker.on('error', ({ message }) => this.pid === undefined && exited(message))
    })
    this.ready = new Promise((settled) => {
      void this.exited.then(() => settled(undefined))
      this.#worker.on('message', (report: Report) => {
        if (report.type === 'bookings') onBookings(report.bookings)
        else if (report.type === 'reading') this.#readers.shift()?.(report.reading)
        else if (report.type === 'ready') {
          this.#isReady = true
          settled(report.id)
        }
      })
    })
  }

  get pid(): number | undefined {
    return this.#worker.process.pid
  }

  /** One that is still starting hears nothing, and has nothing to finish. */
  order(order: Order): void {
    if (this.#isReady) this.#worker.send(order, () => {})
    else if (order.type === 'drain' || order.type === 'halt') this.kill()
  }

  kill(): void {
    this.#worker.process.kill('SIGKILL')
  }

  /** Undefined if it is starting, stuck or gone. */
  read(): Promise<Reading | undefined> {
    if (!this.#isReady) return Promise.resolve(undefined)
    return new Promise((resolve) => {
      setTimeout(() => resolve(undefined), ANSWER_WITHIN_MS).unref()
      this.#readers.push(resolve)
      this.order({ type: 'read' })
    })
  }
}
