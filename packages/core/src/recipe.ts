import type { Source } from '@vs/range'
import type { Listeners } from './events'
import type { RunningExchanges } from './running-exchanges'
import type { Settings } from './settings'

/** What the chains of one `VideoStream` have in common. */
export interface Instance {
  readonly settings: Settings
  readonly running: RunningExchanges
  listeners: Listeners
}

/** All that a chain has been told. */
export interface Recipe {
  readonly instance: Instance
  readonly source: Source
  readonly listeners: Listeners
  readonly bufferSize: number
  readonly contentType?: string
  readonly cacheControl?: string
  readonly contentDisposition?: string
}
