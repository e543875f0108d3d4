import { Counter, Gauge, Registry } from 'prom-client'
import type { Reading } from './meter'

const JOB_STATES = ['running', 'waiting', 'resting'] as const

/** The readings of all processes, as Prometheus takes them. */
export class Totals {
  readonly registry = new Registry()
  readonly #requests = this.#counter('vs_requests_total', 'Requests that have ended.', [
    'status',
    'outcome',
  ])
  readonly #sentBytes = this.#counter('vs_sent_bytes_total', 'Body bytes of those requests.')
  readonly #cacheHits = this.#counter('vs_cache_hits_total', 'Reads that the cache served whole.')
  readonly #cacheMisses = this.#counter('vs_cache_misses_total', 'Reads that needed the origin.')
  readonly #openRequests = this.#gauge('vs_open_requests', 'Requests that are being answered.')
  readonly #jobs = this.#gauge('vs_transcode_jobs', 'Jobs in the transcoding queue.', ['state'])
  readonly #workers = this.#gauge('vs_workers', 'Processes that are serving.')

  /** @param readings One from each process that is serving. */
  add(readings: readonly Reading[]): void {
    const sum = (of: (reading: Reading) => number): number =>
      readings.reduce((total, reading) => total + of(reading), 0)
    for (const [key, count] of readings.flatMap(({ requests }) => Object.entries(requests))) {
      this.#requests.labels(...key.split(' ')).inc(count)
    }
    this.#sentBytes.inc(sum(({ sentBytes }) => sentBytes))
    this.#cacheHits.inc(sum(({ cacheHits }) => cacheHits))
    this.#cacheMisses.inc(sum(({ cacheMisses }) => cacheMisses))
    this.#openRequests.set(sum(({ openRequests }) => openRequests))
    for (const state of JOB_STATES) {
      this.#jobs.labels(state).set(sum(({ queue }) => queue?.[state] ?? 0))
    }
    this.#workers.set(readings.length)
  }

  #counter(name: string, help: string, labelNames: string[] = []): Counter {
    return new Counter({ name, help, labelNames, registers: [this.registry] })
  }

  #gauge(name: string, help: string, labelNames: string[] = []): Gauge {
    return new Gauge({ name, help, labelNames, registers: [this.registry] })
  }
}
