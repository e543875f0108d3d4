import { setTimeout as delay } from 'node:timers/promises'
import type { Scripting } from './redis-client'

/** The way from one client to whichever server is a key's primary at the moment. */
export interface Route {
  readonly scripting: Scripting
  shardOf(key: string): string
  /** Resolves once the key's server answers or has been replaced, or the client is closed. */
  recover(key: string): Promise<void>
  noteFailure?(error: Error): void
}

/** Between attempts to reach a primary. */
export const RETRY_MS = 500

/** Keeps no process alive. */
export function pause(): Promise<void> {
  return delay(RETRY_MS, undefined, { ref: false })
}

/** Whether the key's server runs scripts. Unlike PING, it needs no further permission. */
export async function probe(redis: Scripting, key: string): Promise<boolean> {
  try {
    await redis.run('return 1', key, '')
    return true
  } catch {
    return false
  }
}
