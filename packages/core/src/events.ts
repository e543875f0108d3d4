import { messageOf, type StreamError } from './errors'
import type { SubtitleTrack } from './subtitle-track'

/** What every event carries. */
export interface StreamEvent {
  /** The same in all events of one request. */
  readonly id: string
  /** The source's id: a path, or a URL without credentials. */
  readonly source: string
  /** The viewer's address, where it is known. */
  readonly client: string | undefined
  /** The chain's tracks, if it has any. Their URLs are without query and credentials. */
  readonly subtitles?: readonly SubtitleTrack[]
}

/** How a request ended. A viewer who hangs up is `aborted`; 304, 412 and 416 are `completed`. */
export type StreamOutcome = 'completed' | 'aborted' | 'failed'

/** What each event carries, by its name. Minor releases may add events and fields. */
export interface StreamEvents {
  /** A request has arrived. Exactly one `afterStream` follows. */
  beforeStream: StreamEvent
  /** The request is over, and what it held is released. */
  afterStream: StreamEvent & {
    /** 499 when the viewer left before there was an answer. */
    readonly status: number
    /** Bytes of the body that were handed over. A problem document does not count. */
    readonly bytesSent: number
    /** In seconds. */
    readonly duration: number
    /** Whether all was sent, the viewer left, or something failed. */
    readonly outcome: StreamOutcome
  }
  /** All the bytes that were asked for are in the cache. */
  onCacheHit: StreamEvent
  /** Some or all of them must come from the origin. */
  onCacheMiss: StreamEvent
  /** The cached copy has outlived its ttl. A hit or a miss follows. */
  onCacheExpired: StreamEvent
  /** Something failed. A viewer who hangs up is not a failure. */
  onError: StreamEvent & { readonly error: StreamError }
}

/** The name of an event, as `on` and `off` take it. */
export type StreamEventName = keyof StreamEvents
/**
 * A listener is not awaited. If it throws or rejects, that becomes a process warning.
 *
 * @example
 * const log: StreamListener<'afterStream'> = ({ status }) => console.log(status)
 */
export type StreamListener<Name extends StreamEventName> = (event: StreamEvents[Name]) => unknown

/** Immutable, so that chains can share it. */
export type Listeners = { readonly [Name in StreamEventName]: readonly StreamListener<Name>[] }

export const NO_LISTENERS: Listeners = {
  beforeStream: [],
  afterStream: [],
  onCacheHit: [],
  onCacheMiss: [],
  onCacheExpired: [],
  onError: [],
}

/** A listener that throws or rejects becomes a process warning, and harms nothing else. */
export function notify<Name extends StreamEventName>(
  listeners: readonly StreamListener<Name>[],
  name: Name,
  event: StreamEvents[Name],
): void {
  function warn(error: unknown): void {
    const detail = error instanceof Error ? error.stack : messageOf(error)
    process.emitWarning(`A listener of ${name} failed`, { code: 'VS_LISTENER_FAILED', detail })
  }

  for (const listener of listeners) {
    try {
      const result = listener(event)
      if (result !== undefined) Promise.resolve(result).catch(warn)
    } catch (error) {
      warn(error)
    }
  }
}
