import type { Admission } from '@vs/ratelimit'
import type { StreamError } from '../errors'
import type { StreamOutcome } from '../events'
import type { Recipe } from '../options/recipe'
import type { StreamRequest } from '../request'

/** A response on its way to the viewer: all that the senders see of an exchange. */
export interface Delivery {
  readonly recipe: Recipe
  readonly request: StreamRequest
  readonly pacer: Admission['pacer']
  readonly signal: AbortSignal
  /** What the viewer was answered, once that is settled. */
  status: number | undefined
  bytesSent: number
  /** The viewer has gone, or is being dropped. Whoever is sending sees it, and ends the delivery. */
  readonly abort: () => void
  throwIfAborted(): void
  /** A delivery does one thing at a time, so this replaces the listener before it. */
  onAbort(listener: (reason: StreamError) => void): void
  /** Waits for `work`, but no longer than the viewer does. */
  unlessAborted<T>(work: Promise<T>): Promise<T>
  /** The error that `cause` stands for. Reported, unless it only says that the viewer left. */
  explain(cause: unknown): StreamError
  /** Ends with the error from `explain`, which is also the answer if none has gone out. */
  fail(error: StreamError): Promise<void>
  /** Releases all that the request holds. */
  end(outcome: StreamOutcome): Promise<void>
}
