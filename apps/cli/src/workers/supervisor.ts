import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import type { Address } from '../flags/server-flags'
import type { Reading } from '../metrics/meter'
import { tryAddress } from '../server/addresses'
import { UsageError } from '../usage-error'
import type { Order } from './messages'
import type { Running } from './running'
import { WorkerProcess } from './worker-process'

/** A worker that cannot start is tried no more often than this. */
const RETRY_MS = 1000
/** For a worker that is stuck, and so does not halt when it is told to. */
const KILL_AFTER_MS = 2000
/** The path of a socket may have little more than 100 bytes. */
const LONGEST_PARENT = 75

/** The primary process. It serves nothing itself: it keeps the workers alive, and stops them together. */
export class Supervisor implements Running {
  readonly address: Address
  id = ''
  isStopping = false
  ended: Promise<void> = Promise.resolve()
  readonly #folder: string
  readonly #workers = new Set<WorkerProcess>()

  private constructor(address: Address, folder: string) {
    this.address = address
    this.#folder = folder
  }

  static async create(wanted: Address): Promise<Supervisor> {
    const isShort = process.platform === 'win32' || Buffer.byteLength(tmpdir()) <= LONGEST_PARENT
    const prefix = join(isShort ? tmpdir() : '/tmp', 'vs-workers-')
    return new Supervisor(await tryAddress(wanted), await mkdtemp(prefix))
  }

  /** Resolves once all listen, or have been stopped. */
  async start(count: number): Promise<void> {
    // The leader goes first and alone. So a bad setting is reported once, and its measure of the
    // encoder's speed is not disturbed.
    const leader = this.#fork(true)
    this.id = (await leader.ready) ?? ''
    const others = this.id ? count - 1 : 0
    const all = [leader, ...Array.from({ length: others }, () => this.#fork(false))]
    const areReady = (await Promise.all(all.map(({ ready }) => ready))).every(Boolean)
    const hasFailed = !areReady && !this.isStopping
    if (hasFailed) this.halt()

    this.ended = Promise.all(all.map((worker) => this.#keepAlive(worker, worker === leader))).then(
      () => rm(this.#folder, { recursive: true, force: true }),
    )
    if (!hasFailed) return
    await this.ended
    throw new UsageError('a worker could not start')
  }

  drain(): void {
    this.isStopping = true
    this.#orderAll({ type: 'drain' })
  }

  halt(): void {
    this.isStopping = true
    this.#orderAll({ type: 'halt' })
    for (const worker of this.#workers) setTimeout(() => worker.kill(), KILL_AFTER_MS).unref()
  }

  async read(): Promise<Reading[]> {
    const readings = await Promise.all([...this.#workers].map((worker) => worker.read()))
    return readings.filter((reading) => reading !== undefined)
  }

  #fork(isLeader: boolean): WorkerProcess {
    const assignment = { port: this.address.port, folder: this.#folder, isLeader }
    const worker: WorkerProcess = new WorkerProcess(assignment, (bookings) =>
      this.#orderAll({ type: 'bookings', bookings }, worker),
    )
    this.#workers.add(worker)
    void worker.exited.then(() => this.#workers.delete(worker))
    if (this.isStopping) worker.kill()
    return worker
  }

  async #keepAlive(first: WorkerProcess, isLeader: boolean): Promise<void> {
    for (let worker = first; ; worker = this.#fork(isLeader)) {
      const cause = await worker.exited
      if (!(await worker.ready) && !this.isStopping) await delay(RETRY_MS)
      if (this.isStopping) return
      console.error(`warning: worker ${worker.pid} ended (${cause}), and is being replaced.`)
    }
  }

  #orderAll(order: Order, but?: WorkerProcess): void {
    for (const worker of this.#workers) if (worker !== but) worker.order(order)
  }
}
