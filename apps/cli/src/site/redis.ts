import { setTimeout as delay } from 'node:timers/promises'
import type { Cluster, Redis } from 'ioredis'
import { joinCluster, kindOf } from './redis-cluster'
import { OutageLog } from './redis-outages'
import { surviveSecondErrors } from './redis-sockets'

export interface RedisConnection {
  /** It changes if the server turns out to be a node of a cluster. */
  client(): Redis | Cluster
  disconnect(): void
}

const PATIENCE_MS = 3000
const ASK_AGAIN_MS = 500

/** Connects, or warns and keeps trying: a server must start though its limiter's store is down. */
export async function connectRedis(url: string): Promise<RedisConnection> {
  const ioredis = await import('ioredis')
  // Only `rediss` in lower case turns TLS on.
  const server = new ioredis.Redis(new URL(url).href, {
    connectTimeout: PATIENCE_MS,
    // A silent server never closes its side, and would hold up the end of the process.
    disconnectTimeout: 100,
    enableOfflineQueue: false,
    // It needs INFO, and prints a warning at each connection of a user who lacks that.
    enableReadyCheck: false,
    // Requests have passed in the meantime, and their leases are restored by renewal.
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    retryStrategy: (attempts: number): number => Math.min(100 * attempts, 1000),
  })
  surviveSecondErrors(server)
  const outages = new OutageLog(server.options.password)
  let cluster: Cluster | undefined
  let isStopped = false
  let greeting: NodeJS.Timeout | undefined
  let nextQuestion: NodeJS.Timeout | undefined

  async function identify(): Promise<void> {
    const kind = await kindOf(server)
    if (isStopped || server.status !== 'ready') return
    clearTimeout(greeting)
    if (kind === 'cluster') {
      if (server.options.db)
        console.error('warning: Redis Cluster has only database 0, so that is used')
      cluster = joinCluster(ioredis.Cluster, server.options, outages)
      server.disconnect()
    } else if (kind === 'single') {
      outages.end()
    } else {
      if (kind === 'lone node') outages.end()
      else outages.begin(kind)
      nextQuestion = setTimeout(identify, ASK_AGAIN_MS)
    }
  }

  server.on('connect', () => {
    // A server that takes the connection and says nothing raises no event.
    greeting = setTimeout(() => server.stream.destroy(new Error('it is silent')), PATIENCE_MS)
  })
  server.on('ready', identify)
  server.on('close', () => {
    clearTimeout(greeting)
    clearTimeout(nextQuestion)
  })
  server.on('error', (error: Error) => {
    if (!error.message.includes('SELECT is not allowed in cluster mode')) outages.begin(error)
  })
  await Promise.race([outages.firstNews, delay(PATIENCE_MS, undefined, { ref: false })])

  return {
    client: () => cluster ?? server,
    disconnect(): void {
      // An answer that is on its way must not lead to a new connection.
      isStopped = true
      if (cluster) cluster.disconnect()
      else server.disconnect()
    },
  }
}
