import type { DiskCache } from '@vs/disk-cache'
import type { Source } from '@vs/range'
import type { Caching } from './cache'
import type { Listeners } from './events'
import type { Limiting } from './limiting'
import type { Protection } from './protection'
import type { RunningExchanges } from './running-exchanges'
import type { Settings } from './settings'

/** What the chains of one `VideoStream` have in common. */
export interface Instance {
  readonly settings: Settings
  readonly running: RunningExchanges
  /** Those that have been used, by folder. */
  readonly diskCaches: Map<string | undefined, DiskCache>
  listeners: Listeners
}

export interface LocalFile {
  readonly path: string
  readonly root: string | undefined
  readonly pathFromRoot: string | undefined
}

/** All that a chain has been told. */
export interface Recipe {
  readonly instance: Instance
  readonly source: Source
  readonly listeners: Listeners
  readonly bufferSize: number
  readonly caching: Caching | undefined
  readonly limiting: Limiting | undefined
  readonly protection?: Protection
  /** Present when the chain began with `local`. */
  readonly file?: LocalFile
  /** Sent in place of the body, for the server in front to act on. */
  readonly offloadHeaders?: Record<string, string>
  readonly contentType?: string
  readonly cacheControl?: string
  readonly contentDisposition?: string
}
