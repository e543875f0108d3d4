import { hash } from 'node:crypto'
import { checkNames, need } from '../checks'
import {
  type Lease,
  type LimitName,
  type LimitStore,
  type Store,
  sealed,
  type Verdict,
} from '../store'
import { digested } from './digest'
import type { RedisClient } from './redis-client'
import { ClusterRoute } from './redis-cluster-route'
import type { Route } from './redis-route'
import { SCRIPT } from './redis-script'
import { ServerRoute } from './redis-server-route'
import { topologyOf } from './redis-topology'

/** Where in Redis the counts go. Stores with one prefix share them. */
export interface RedisStoreOptions {
  /** Begins every key. Default: `vs:limits:`. */
  readonly prefix?: string
}

const FORMAT = 'v1:'
const storesByClient = new WeakMap<object, Map<string, LimitStore>>()
const routes = new WeakMap<RedisClient, Route>()

/**
 * Counts in Redis 5 or later, exact across machines. Connecting and closing the client is up to you.
 * If you replace your client at times, give a function that returns the one of the moment.
 *
 * @example
 * new RateLimiter({ store: redisStore(new Redis(url)) })
 */
export function redisStore(
  client: RedisClient | (() => RedisClient),
  options: RedisStoreOptions = {},
): LimitStore {
  const currentRoute = (): Route => routeOf(typeof client === 'function' ? client() : client)
  // A wrong client throws now, and not at the first request.
  currentRoute()
  checkNames('redisStore()', options, ['prefix'])
  const { prefix = 'vs:limits:' } = options
  need(typeof prefix === 'string', 'prefix', 'a string')
  // The same store for each call, so that an outage is not found out anew by every request.
  const stores = storesByClient.get(client) ?? new Map<string, LimitStore>()
  const store = stores.get(prefix) ?? sealed(createStore(currentRoute, prefix + FORMAT))
  storesByClient.set(client, stores.set(prefix, store))
  return store
}

function routeOf(client: RedisClient): Route {
  const known = routes.get(client)
  if (known) return known
  if (typeof client?.eval !== 'function') {
    throw new TypeError('redisStore needs a client from ioredis or redis')
  }
  const topology = topologyOf(client)
  const route = topology ? new ClusterRoute(client, topology) : new ServerRoute(client)
  routes.set(client, route)
  return route
}

function createStore(currentRoute: () => Route, prefix: string): Store {
  const sha = hash('sha1', SCRIPT)
  const keyOf = (lease: Lease): string => prefix + digested(lease).client
  let latestRoute = currentRoute()

  async function call(
    action: 'admit' | 'renew' | 'release',
    lease: Lease,
    more?: object,
  ): Promise<Verdict> {
    const route = currentRoute()
    latestRoute = route
    const redis = route.scripting
    if (redis.isDown()) throw new Error('Redis is not connected')
    const { client, ...rest } = digested(lease)
    const argument = JSON.stringify({ action, ...rest, ...more }, withoutInfinity)
    const reply = await redis
      .runCached(sha, prefix + client, argument)
      .catch((error: Error) => {
        if (!error.message?.startsWith('NOSCRIPT')) throw error
        return redis.run(SCRIPT, prefix + client, argument)
      })
      .catch((error: Error) => {
        route.noteFailure?.(error)
        throw error
      })
    // Clients can be set to give strings as bytes, and numbers as strings.
    const [refusedBy, figure] = (reply as unknown[]).map(String)
    return refusedBy
      ? { refusedBy: refusedBy as LimitName, waitMs: Number(figure) }
      : { watching: figure === '1' }
  }

  return {
    admit: (lease, isSeek) => call('admit', lease, { isSeek }),
    renew: async (lease) => void (await call('renew', lease)),
    release: async (lease, correction) => void (await call('release', lease, correction)),
    shardOf: (lease) => latestRoute.shardOf(keyOf(lease)),
    recover: (lease) => latestRoute.recover(keyOf(lease)),
  }
}

function withoutInfinity(_name: string, value: unknown): unknown {
  return value === Infinity ? Number.MAX_SAFE_INTEGER : value
}
