import { RecentMap } from '../recent-map'
import type { Lease, LimitStore } from '../store'
import { admit, isIdle, newUsage, release, renew, type Usage } from './usage'

export interface MemoryStoreOptions {
  /** Beyond this, the idle clients that were seen longest ago are forgotten. Default: 100,000. */
  readonly maxClients?: number
}

/** Counts of its own, in this process. Limiters that are given no store share one of these. */
export function memoryStore({ maxClients = 100_000 }: MemoryStoreOptions = {}): LimitStore {
  if (!Number.isInteger(maxClients) || maxClients < 1) {
    throw new TypeError('maxClients must be a whole number above 0')
  }
  const clients = new RecentMap<Usage>(maxClients, (usage) => !isIdle(usage, now()))
  const usageOf = ({ client }: Lease): Usage => clients.obtain(client, newUsage)
  return {
    admit: (lease, isSeek) => admit(usageOf(lease), lease, isSeek, now()),
    renew: (lease) => renew(usageOf(lease), lease, now()),
    release: (lease, correction) => release(usageOf(lease), lease, correction, now()),
  }
}

/** A clock that nobody can set back. */
function now(): number {
  return Math.floor(performance.now())
}
