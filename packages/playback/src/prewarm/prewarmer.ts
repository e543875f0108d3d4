import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { type Source, SourceError } from '@vs/range'
import { digest } from '../digest'
import type { DeviceProfile } from '../predict/devices'
import { faultBeyondRepackaging, notPlayable } from '../predict/predict'
import { predictHere } from '../predict/predict-here'
import { CONTRACT_VERSION, type NotPlayable, type Reason } from '../predict/prediction-types'
import { missingFfmpeg } from '../predict/reasons'
import { planRepackaging } from '../predict/repackaging'
import type { Library, ProbedFile } from '../probe/library'
import { Slots } from '../slots'
import { trackArguments } from '../transcode/mp4-arguments'
import { expectedSize, writeFastStart } from './fast-start'
import { PrewarmFolder } from './prewarm-folder'
import type { PrewarmOptions, PrewarmStatus, PrewarmUsage } from './prewarm-types'

const REMEMBERED_FAILURES = 100

/** The MP4 that one version of a file needs for one device. */
interface Order {
  readonly name: string
  readonly tracks: readonly string[]
  readonly size: number
  readonly reasons: readonly Reason[]
}

interface Job {
  readonly source: Source
  readonly device: DeviceProfile
  readonly cancellation: AbortController
  state: 'queued' | 'running' | 'failed'
  progress: number
  cause?: unknown
  ended?: Promise<void>
}

/** The queue of fast-start MP4s. */
export class Prewarmer {
  readonly #library: Library
  readonly #folder: PrewarmFolder
  readonly #slots: Slots
  readonly #jobs = new Map<string, Job>()

  constructor(library: Library, options: PrewarmOptions) {
    const caches = process.env.XDG_CACHE_HOME || join(homedir(), '.cache')
    const { path = join(caches, 'videostream-prewarm'), maxDisk = 20 * 2 ** 30 } = options
    this.#library = library
    this.#folder = new PrewarmFolder(resolve(path), maxDisk)
    this.#slots = new Slots(options.concurrency ?? 1)
  }

  /** The finished file, if there is one. */
  async pathFor(file: ProbedFile, device: DeviceProfile): Promise<string | undefined> {
    return (await this.#folder.find(orderFor(file, device).name))?.path
  }

  async status(file: ProbedFile, device: DeviceProfile): Promise<PrewarmStatus> {
    const order = orderFor(file, device)
    // In this order, a job that ends in between is seen as one or the other.
    const job = this.#jobs.get(order.name)
    const found = await this.#folder.find(order.name)
    if (found) return { ...statusOf(device, 'ready', 1), size: found.size }
    if (job) return describe(job, device)

    const { probe } = file
    const isDirect = (await predictHere(probe, device, this.#library.programs)).state === 'direct'
    const isAsGood =
      (probe.container === 'mp4' && probe.moov === 'start') ||
      probe.tracks.every(({ type }) => type !== 'video') ||
      order.reasons.length > 0
    return isDirect && isAsGood ? statusOf(device, 'not_needed', 1) : statusOf(device, 'none', 0)
  }

  async start(
    source: Source,
    file: ProbedFile,
    device: DeviceProfile,
  ): Promise<PrewarmStatus | NotPlayable> {
    const order = orderFor(file, device)
    const hasFfmpeg = await this.#library.programs.has('ffmpeg')
    const status = await this.status(file, device)
    if (status.state !== 'none' && status.state !== 'failed') return status
    if (order.reasons.length > 0) return notPlayable(device, order.reasons)
    if (!hasFfmpeg) return notPlayable(device, [missingFfmpeg()])

    const begun = this.#jobs.get(order.name)
    if (begun && begun.state !== 'failed') return describe(begun, device)
    const cancellation = new AbortController()
    const job: Job = { source, device, cancellation, state: 'queued', progress: 0 }
    this.#jobs.set(order.name, job)
    job.ended = this.#run(job, order, file.key)
    return describe(job, device)
  }

  async untilEnded(file: ProbedFile, device: DeviceProfile): Promise<void> {
    await this.#jobs.get(orderFor(file, device).name)?.ended
  }

  /** Stops the job, and deletes the file. */
  async cancel(file: ProbedFile, device: DeviceProfile): Promise<PrewarmStatus> {
    const { name } = orderFor(file, device)
    const job = this.#jobs.get(name)
    this.#jobs.delete(name)
    job?.cancellation.abort()
    await job?.ended
    await this.#folder.remove(name)
    return this.status(file, device)
  }

  async usage(): Promise<PrewarmUsage> {
    const files = await this.#folder.list()
    return {
      jobs: [...this.#jobs.values()].map((job) => ({
        ...describe(job, job.device),
        source: job.source.id,
        cause: job.cause,
      })),
      files: files.length,
      bytes: files.reduce((sum, { stats }) => sum + stats.size, 0),
      maxDisk: this.#folder.maxDisk,
    }
  }

  async close(): Promise<void> {
    const jobs = [...this.#jobs.values()]
    for (const { cancellation } of jobs) cancellation.abort()
    await Promise.all(jobs.map(({ ended }) => ended))
  }

  async #run(job: Job, order: Order, key: string): Promise<void> {
    const { signal } = job.cancellation
    try {
      await this.#slots.run(() => this.#build(job, order, key), signal)
    } catch (cause) {
      if (!signal.aborted) Object.assign(job, { state: 'failed', cause })
    }
    if (job.state !== 'failed' && this.#jobs.get(order.name) === job) this.#jobs.delete(order.name)
    const failed = [...this.#jobs].filter(([, { state }]) => state === 'failed')
    for (const [name] of failed.slice(0, -REMEMBERED_FAILURES)) this.#jobs.delete(name)
  }

  /** The source is opened anew, so that a job in the queue holds nothing. */
  #build(job: Job, { name, tracks, size }: Order, key: string): Promise<void> {
    job.state = 'running'
    return this.#library.use(job.source, async (file) => {
      if (file.key !== key) throw new SourceError('changed', `${job.source.id} has changed`)
      const draft = await this.#folder.begin(size)
      try {
        await writeFastStart(file, this.#library.programs, {
          tracks,
          path: draft.path,
          signal: job.cancellation.signal,
          onProgress(fraction: number): void {
            job.progress = fraction
          },
        })
        await draft.publish(name)
      } finally {
        await draft.discard()
      }
    })
  }
}

function orderFor({ key, probe }: ProbedFile, device: DeviceProfile): Order {
  const plan = planRepackaging(probe, device, 'mp4', true)
  const fault = faultBeyondRepackaging(probe, device)
  const reasons = fault ? [fault] : plan.reasons
  const tracks = trackArguments(probe, plan)
  // With the reasons in the name, a device never finds the file of one that can play more.
  return { name: digest(key, tracks, reasons), tracks, size: expectedSize(probe, plan), reasons }
}

function statusOf(
  { name }: DeviceProfile,
  state: PrewarmStatus['state'],
  progress: number,
): PrewarmStatus {
  return { contractVersion: CONTRACT_VERSION, device: name, state, progress }
}

function describe({ state, progress, cause }: Job, device: DeviceProfile): PrewarmStatus {
  const status = statusOf(device, state, progress)
  // The code alone, since messages name paths.
  return state === 'failed' ? { ...status, error: `${Object(cause).code ?? 'unknown'}` } : status
}
