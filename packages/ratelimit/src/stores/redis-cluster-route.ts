import { WHOLE_STORE } from '../store'
import { type RedisClient, type Scripting, scriptingOf } from './redis-client'
import { pause, probe, type Route } from './redis-route'
import type { Topology } from './redis-topology'

/** A cluster client follows redirections, but a dead or silent primary sends none. */
export class ClusterRoute implements Route {
  readonly scripting: Scripting
  readonly #topology: Topology
  readonly #recoveries = new Map<string, Promise<void>>()

  constructor(client: RedisClient, topology: Topology) {
    this.scripting = scriptingOf(client)
    this.#topology = topology
  }

  shardOf(key: string): string {
    return this.scripting.isDown() ? WHOLE_STORE : (this.#topology.primaryOf(key) ?? WHOLE_STORE)
  }

  recover(key: string): Promise<void> {
    const shard = this.shardOf(key)
    const recovery =
      this.#recoveries.get(shard) ??
      this.#watch(shard, key).finally(() => this.#recoveries.delete(shard))
    this.#recoveries.set(shard, recovery)
    return recovery
  }

  async #watch(shard: string, key: string): Promise<void> {
    let answer: Promise<boolean> | undefined
    while (!this.scripting.isClosed() && this.shardOf(key) === shard) {
      const turn = pause()
      this.#topology.refresh(new Set([shard, ...this.#recoveries.keys()]))
      // One at a time, since they would pile up before a silent server.
      answer ??= probe(this.scripting, key)
      const isAnswering = await Promise.race([answer, turn])
      if (isAnswering) return
      if (isAnswering === false) answer = undefined
      await turn
    }
  }
}
