import { type ConnectionOptions, checkServerIdentity } from 'node:tls'
import type { Cluster, Redis, RedisOptions } from 'ioredis'
import type { OutageLog } from './redis-outages'
import { surviveSecondErrors } from './redis-sockets'

/** A lone node knows no address of its own, so a cluster client cannot use it until it meets others. */
type Kind = 'single' | 'lone node' | 'cluster'

const REFRESH_MS = 2000

/** Gives an error while that cannot be told. */
export async function kindOf(server: Redis): Promise<Kind | Error> {
  try {
    const ranges = await server.cluster('SLOTS')
    if (ranges.length === 0) return new Error('its cluster has no slots yet')
    return ranges.some(([, , primary]) => primary?.[0]) ? 'cluster' : 'lone node'
  } catch (cause) {
    const error = cause as Error
    if (!error.message.startsWith('NOPERM'))
      return error.message.startsWith('ERR') ? 'single' : error
    // Any user may ask this.
    const facts = await server.hello().catch((): unknown[] => [])
    return facts.includes('cluster') ? error : 'single'
  }
}

/** A client for the cluster of the node that `seed` leads to. */
export function joinCluster(
  ClusterClient: typeof Cluster,
  seed: RedisOptions,
  outages: OutageLog,
): Cluster {
  const { host = 'localhost', port, family, username, password, tls } = seed
  // The client reads this list again whenever it has lost every node.
  const entrances = [{ host, port }]
  const cluster = new ClusterClient(entrances, {
    clusterRetryStrategy: (attempts: number): number => Math.min(100 * attempts, 1000),
    // Left to the socket, which tries each of a name's addresses.
    dnsLookup: (name, callback): void => callback(null, name),
    // It asks one node, which may be the silent one.
    enableReadyCheck: false,
    // A request has passed by the time of a retry, which would take a slot that nobody gives back.
    retryDelayOnFailover: 0,
    retryDelayOnClusterDown: 0,
    redisOptions: {
      family,
      username,
      password,
      tls: tls && trusting(host),
      connectTimeout: seed.connectTimeout,
      disconnectTimeout: seed.disconnectTimeout,
      enableReadyCheck: false,
      // Another server may have taken a silent node's address.
      socketTimeout: 5000,
    },
  })

  // Finds a failover before a request does, and goes back to the URL if every node has moved.
  const refreshing = setInterval(() => {
    if (cluster.status !== 'ready') return
    cluster.refreshSlotsCache((error) => {
      if (error && cluster.status === 'ready') cluster.disconnect(true)
    })
  }, REFRESH_MS).unref()

  cluster.on('+node', surviveSecondErrors)
  cluster.on('refresh', () => {
    const nodes = cluster
      .nodes()
      .map(({ options }) => ({ host: options.host ?? host, port: options.port }))
    // The URL's node may be gone for good by the time that a way in is needed.
    if (nodes.length > 0) entrances.splice(1, Infinity, ...nodes)
  })
  cluster.on('ready', () => {
    if (cluster.nodes().length > 0) outages.end()
  })
  cluster.on('error', (error: Error & { lastNodeError?: Error }) => {
    outages.begin(error.lastNodeError ?? error)
  })
  return cluster.once('end', () => clearInterval(refreshing))
}

/** Nodes mostly announce bare addresses, while their certificates name the host in the URL. */
function trusting(urlHost: string): ConnectionOptions {
  return {
    checkServerIdentity: (nodeHost, certificate) =>
      checkServerIdentity(nodeHost, certificate) && checkServerIdentity(urlHost, certificate),
  }
}
