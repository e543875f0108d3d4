import type { Address } from '../flags/server-flags'
import type { Measured } from '../metrics/metrics-server'
import type { Stoppable } from '../server/shutdown'

/** A site that is being served, by this process or by workers. */
export interface Running extends Stoppable, Measured {
  /** The folder's absolute path, or the origin's URL without credentials. */
  readonly id: string
  readonly address: Address
  /** Resolves when it has been stopped, and all is released. */
  readonly ended: Promise<void>
}
