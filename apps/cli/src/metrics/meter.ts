import type { VideoStream } from '@vs/core'
import type { Playback, QueueStatus } from '@vs/playback'

/** What one process has counted since it was last read, and what it is doing now. Plain JSON. */
export interface Reading extends Counts {
  readonly openRequests: number
  readonly queue: QueueStatus | undefined
}

interface Counts {
  /** By status and outcome, such as `206 completed`. */
  readonly requests: Record<string, number>
  sentBytes: number
  cacheHits: number
  cacheMisses: number
}

/** Hands out each count once, so that totals are kept in one place and outlive a worker. */
export class Meter {
  readonly #playback: Pick<Playback, 'queueStatus'> | undefined
  #counts = nothingYet()
  #openRequests = 0

  constructor(videos: VideoStream, playback: Playback | undefined) {
    this.#playback = playback
    videos
      .on('beforeStream', () => void this.#openRequests++)
      .on('afterStream', ({ status, outcome, bytesSent }) => {
        const { requests } = this.#counts
        const key = `${status} ${outcome}`
        requests[key] = (requests[key] ?? 0) + 1
        this.#counts.sentBytes += bytesSent
        this.#openRequests--
      })
    this.countCacheOf(videos)
  }

  countCacheOf(videos: VideoStream): void {
    videos
      .on('onCacheHit', () => void this.#counts.cacheHits++)
      .on('onCacheMiss', () => void this.#counts.cacheMisses++)
  }

  read(): Reading {
    const counts = this.#counts
    this.#counts = nothingYet()
    return { ...counts, openRequests: this.#openRequests, queue: this.#playback?.queueStatus() }
  }
}

function nothingYet(): Counts {
  return { requests: {}, sentBytes: 0, cacheHits: 0, cacheMisses: 0 }
}
