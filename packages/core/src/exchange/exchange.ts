import { randomUUID } from 'node:crypto'
import type { Admission } from '@vs/ratelimit'
import { StreamError, toStreamError } from '../errors'
import {
  notify,
  type StreamEvent,
  type StreamEventName,
  type StreamEvents,
  type StreamOutcome,
} from '../events'
import type { Applicant } from '../guards/applicant'
import { clientAddress, withoutPort } from '../guards/client-address'
import type { Recipe } from '../options/recipe'
import type { StreamRequest } from '../request'
import type { Entry } from '../running-exchanges'
import type { Delivery } from '../send/delivery'
import type { CacheObserver } from '../sources/through-cache'

type Release = () => void | Promise<void>

/** The life of one request: its events, its abort, and the release of what it holds. */
export class Exchange implements Applicant, Delivery, CacheObserver {
  readonly recipe: Recipe
  readonly request: StreamRequest
  readonly client: string | undefined
  status: number | undefined
  bytesSent = 0
  pacer: Admission['pacer']

  readonly #startedAt = performance.now()
  readonly #releases: Release[] = []
  readonly #entry: Entry
  #id: string | undefined
  #abortReason: StreamError | undefined
  #controller: AbortController | undefined
  #interrupt: ((reason: StreamError) => void) | undefined
  #freeSlot: Release | undefined
  #outcome: StreamOutcome | undefined
  #ending: Promise<void> | undefined

  constructor(recipe: Recipe, request: StreamRequest) {
    this.recipe = recipe
    this.request = request
    this.client = clientOf(recipe, request)
    this.#entry = recipe.instance.running.add(this)
    this.emit('beforeStream', {})
    const { signal } = request
    if (signal?.aborted) this.abort()
    else signal?.addEventListener('abort', this.abort)
  }

  /** Made on demand: it costs as much as planning a response, and files never need it. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.#abortReason) this.#controller.abort(this.#abortReason)
    return this.#controller.signal
  }

  readonly abort = (): void => {
    if (this.#abortReason || this.#outcome === 'completed') return
    this.#abortReason = new StreamError('request_aborted')
    void this.#freeSlot?.()
    this.#controller?.abort(this.#abortReason)
    this.#interrupt?.(this.#abortReason)
  }

  throwIfAborted(): void {
    if (this.#abortReason) throw this.#abortReason
  }

  onAbort(listener: (reason: StreamError) => void): void {
    this.#interrupt = listener
    if (this.#abortReason) listener(this.#abortReason)
  }

  unlessAborted<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      work.then(resolve, reject)
      this.onAbort(reject)
    })
  }

  /** Runs `release` when the exchange ends, or at once if it has. */
  hold(release: Release): void {
    if (this.#outcome) void this.#release(release)
    else this.#releases.push(release)
  }

  /** As `hold`, but `release` also runs on an abort, since the end may wait for a slow disk. */
  holdSlot(release: Release): void {
    this.#freeSlot = release
    this.hold(release)
  }

  end(outcome: StreamOutcome): Promise<void> {
    this.#ending ??= this.#finish(outcome)
    return this.#ending
  }

  explain(cause: unknown): StreamError {
    return this.#abortReason ?? this.report(cause)
  }

  fail(error: StreamError): Promise<void> {
    this.status ??= error.status
    return this.end(error === this.#abortReason ? 'aborted' : 'failed')
  }

  report(cause: unknown): StreamError {
    const error = toStreamError(cause)
    this.emit('onError', { error })
    return error
  }

  emit<Name extends StreamEventName>(
    name: Name,
    details: Omit<StreamEvents[Name], keyof StreamEvent>,
  ): void {
    const { instance, listeners, source, subtitles } = this.recipe
    const count = instance.listeners[name].length + listeners[name].length
    if (count === 0 || !instance.settings.events) return
    this.#id ??= randomUUID()
    const tracks = subtitles && { subtitles: subtitles.withoutCredentials }
    const event = { id: this.#id, source: source.id, client: this.client, ...tracks, ...details }
    notify([...instance.listeners[name], ...listeners[name]], name, event as StreamEvents[Name])
  }

  async #finish(outcome: StreamOutcome): Promise<void> {
    this.#outcome = outcome
    this.request.signal?.removeEventListener('abort', this.abort)
    if (outcome !== 'completed') this.abort()
    for (const release of this.#releases) {
      const released = this.#release(release)
      if (released) await released
    }
    this.emit('afterStream', {
      status: this.status ?? 499,
      bytesSent: this.bytesSent,
      duration: (performance.now() - this.#startedAt) / 1000,
      outcome,
    })
    this.recipe.instance.running.remove(this.#entry)
  }

  #release(release: Release): void | Promise<void> {
    try {
      return release()?.catch((error: unknown) => void this.report(error))
    } catch (error) {
      this.report(error)
    }
  }
}

function clientOf(
  { instance, limiting, protection }: Recipe,
  request: StreamRequest,
): string | undefined {
  const told = limiting?.options.ip ?? protection?.ip ?? request.ip
  if (typeof told === 'string') return withoutPort(told)
  return clientAddress(undefined, request, instance.settings.proxyTrust)
}
