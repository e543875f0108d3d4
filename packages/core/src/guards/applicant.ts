import type { Admission } from '@vs/ratelimit'
import type { Recipe } from '../options/recipe'
import type { StreamRequest } from '../request'

/** A request that asks to be let in: all that the guards see of an exchange. */
export interface Applicant {
  readonly recipe: Recipe
  readonly request: StreamRequest
  /** The viewer's address, where it is known. */
  readonly client: string | undefined
  /** What the viewer was answered, once that is settled. */
  readonly status: number | undefined
  pacer: Admission['pacer']
  throwIfAborted(): void
  /** Waits for `work`, but no longer than the viewer does. */
  unlessAborted<T>(work: Promise<T>): Promise<T>
  /** Runs `release` when the viewer leaves or the request ends. */
  holdSlot(release: () => void | Promise<void>): void
  /** For a failure that the request survives. */
  report(cause: unknown): void
}
