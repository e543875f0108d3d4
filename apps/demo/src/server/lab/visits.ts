import type { ServerResponse } from 'node:http'
import type { StreamChain } from '@vs/core'
import type { Experiment, LabEvent, LabVisit } from '../../api'
import { notFound, Refusal } from '../refusal'
import { randomId } from '../storage/random-id'

const MOST_VISITS = 200
const MOST_FROM_ONE_ADDRESS = 10

/** One open lab page. It has its own origin switch, cache entry and limits, and sees only its own events. */
export class Visit {
  readonly id: string = randomId(16)
  readonly ip: string
  isOriginOn = true
  readonly #events: ServerResponse

  constructor(ip: string, events: ServerResponse) {
    this.ip = ip
    this.#events = events
  }

  send(name: 'visit' | 'stream', data: LabVisit | LabEvent): void {
    // A page that has stopped reading loses events, and costs no memory.
    if (!this.#events.writableNeedDrain)
      this.#events.write(`event: ${name}\ndata: ${JSON.stringify(data)}\n\n`)
  }

  /** The chain, with its events passed to the page. Paths and addresses stay behind. */
  observe(experiment: Experiment, chain: StreamChain, range: string | undefined): StreamChain {
    const tell = (name: string, id: string, more?: Partial<LabEvent>): void =>
      this.send('stream', { experiment, name, id, ...more })
    return chain
      .cacheControl('no-store')
      .on('beforeStream', ({ id }) => tell('beforeStream', id, { range }))
      .on('afterStream', ({ id, status, bytesSent, outcome }) =>
        tell('afterStream', id, { status, bytesSent, outcome }),
      )
      .on('onCacheHit', ({ id }) => tell('onCacheHit', id))
      .on('onCacheMiss', ({ id }) => tell('onCacheMiss', id))
      .on('onCacheExpired', ({ id }) => tell('onCacheExpired', id))
      .on('onError', ({ id, error }) => tell('onError', id, { code: error.code }))
  }
}

/** A visit lasts as long as its stream of events. */
export class Visits {
  readonly #visits = new Map<string, Visit>()

  begin(ip: string, events: ServerResponse): Visit {
    const own = [...this.#visits.values()].filter((visit) => visit.ip === ip)
    if (this.#visits.size >= MOST_VISITS || own.length >= MOST_FROM_ONE_ADDRESS) {
      throw new Refusal(429, 'The lab is full. Close another of its pages.')
    }
    const visit = new Visit(ip, events)
    this.#visits.set(visit.id, visit)
    events.on('close', () => this.#visits.delete(visit.id))
    return visit
  }

  isOriginOnFor(id: string): boolean {
    return this.#visits.get(id)?.isOriginOn === true
  }

  get(id: string): Visit {
    const visit = this.#visits.get(id)
    if (visit) return visit
    throw notFound()
  }
}
