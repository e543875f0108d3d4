import type { RedisClient } from './redis-client'
import { slotOf } from './redis-slot'

/** What a cluster client believes about who holds which key. */
export interface Topology {
  /** As `host:port`. */
  primaryOf(key: string): string | undefined
  /** Has the client ask the cluster again, if it can without waiting on the `suspects`. */
  refresh(suspects: ReadonlySet<string>): void
}

interface IoRedisCluster {
  readonly status: string
  readonly options: { readonly keyPrefix?: string }
  readonly slots: readonly (readonly string[] | undefined)[]
  refreshSlotsCache(): void
}

interface NodeRedisNode {
  readonly address: string
  readonly client?: { readonly isReady: boolean; ping(): Promise<unknown> }
}

interface NodeRedisCluster {
  readonly slots: readonly ({ readonly master: NodeRedisNode } | undefined)[]
  readonly masters: readonly NodeRedisNode[]
  readonly replicas: readonly NodeRedisNode[]
  // Neither has a public counterpart, so a later version may lack them.
  readonly _keyPrefix?: string | Buffer
  readonly _slots?: { rediscover?(startWith: unknown): Promise<void> }
}

/** Undefined for the client of a single server. */
export function topologyOf(client: RedisClient): Topology | undefined {
  if (!('slots' in client)) return undefined
  return 'refreshSlotsCache' in client
    ? ioRedisTopology(client as unknown as IoRedisCluster)
    : nodeRedisTopology(client as unknown as NodeRedisCluster)
}

function ioRedisTopology(cluster: IoRedisCluster): Topology {
  return {
    primaryOf: (key) => cluster.slots[slotOf((cluster.options.keyPrefix ?? '') + key)]?.[0],
    refresh(): void {
      // It gives up on a silent node by itself, and asks the next.
      if (cluster.status === 'ready') cluster.refreshSlotsCache()
    },
  }
}

function nodeRedisTopology(cluster: NodeRedisCluster): Topology {
  return {
    primaryOf: (key) => cluster.slots[slotOf(`${cluster._keyPrefix ?? ''}${key}`)]?.master.address,
    refresh(suspects): void {
      // It would wait on a silent node for ever, and so would every redirection after that.
      const answers = [...cluster.masters, ...cluster.replicas].flatMap(({ address, client }) =>
        client?.isReady && !suspects.has(address) ? [client.ping().then(() => client)] : [],
      )
      Promise.any(answers)
        .then((client) => cluster._slots?.rediscover?.(client))
        .catch(() => {})
    },
  }
}
