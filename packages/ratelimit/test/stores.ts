import { Cluster, Redis } from 'ioredis'
import { createClient, createCluster } from 'redis'
import { expect, onTestFinished } from 'vitest'
import { freePort, startRedis, tempFolder } from 'vs-test-kit'
import { memoryStore, redisStore } from '../src'
import { fileStore } from '../src/stores/file-store'

export function connectIoredis(url) {
  const client = new Redis(url, { retryStrategy: () => 20 }).on('error', () => {})
  onTestFinished(() => client.disconnect())
  return client
}

export async function connectNodeRedis(url) {
  const client = createClient({ url, socket: { reconnectStrategy: 20 } }).on('error', () => {})
  onTestFinished(() => client.destroy())
  return client.connect()
}

/** One node that holds every slot. It refuses scripts that break the rules of a cluster. */
async function startCluster(context) {
  const bus = ['--cluster-port', `${await freePort()}`, '--cluster-announce-ip', '127.0.0.1']
  const { url } = await startRedis(context, { args: ['--cluster-enabled', 'yes', ...bus] })
  const admin = connectIoredis(url)
  await admin.call('cluster', 'addslotsrange', 0, 16_383)
  await expect.poll(() => admin.call('cluster', 'info')).toContain('cluster_state:ok')
  return url
}

export const STORES = [
  { name: 'memory', create: () => memoryStore() },
  { name: 'file', create: () => fileStore(tempFolder()) },
  {
    name: 'ioredis',
    create: async (context) => redisStore(connectIoredis((await startRedis(context)).url)),
  },
  {
    name: 'node-redis',
    create: async (context) => redisStore(await connectNodeRedis((await startRedis(context)).url)),
  },
]

export const CLUSTER_STORES = [
  {
    name: 'ioredis',
    async create(context) {
      const cluster = new Cluster([await startCluster(context)])
      onTestFinished(() => cluster.disconnect())
      return redisStore(cluster)
    },
  },
  {
    name: 'node-redis',
    async create(context) {
      const cluster = createCluster({ rootNodes: [{ url: await startCluster(context) }] })
      onTestFinished(() => cluster.destroy())
      await cluster.connect()
      return redisStore(cluster)
    },
  },
]
