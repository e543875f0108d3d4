import { type Correction, type Lease, type Store, type Verdict, WHOLE_STORE } from './store'

/** A lease as this process holds it. */
export interface HeldLease extends Lease {
  /** Whether the store may have heard of it. */
  sent: boolean
}

interface Stall {
  readonly reason: string
  readonly until: number
}

const LONGEST_STALL_MS = 10_000
const RENEWALS_PER_LEASE = 3

const links = new WeakMap<Store, StoreLink>()

/** This process's dealings with one store: it renews the leases, and waits on no dead shard. */
export class StoreLink {
  readonly #store: Store
  readonly #held = new Set<HeldLease>()
  #renewal: NodeJS.Timeout | undefined
  #renewalMs = Infinity
  /** The shards that are not answering, so that no more calls queue up for them. */
  readonly #stalls = new Map<string, Stall>()

  static to(store: Store): StoreLink {
    const link = links.get(store) ?? new StoreLink(store)
    links.set(store, link)
    return link
  }

  private constructor(store: Store) {
    this.#store = store
  }

  admit(lease: HeldLease, isSeek: boolean, timeoutMs: number): Verdict | Promise<Verdict> {
    const stall = this.#stallOf(lease)
    if (stall) throw new Error(stall.reason)
    lease.sent = true
    return this.#within(timeoutMs, lease, this.#store.admit(lease, isSeek))
  }

  /** Renews `lease` until it is released. One that passed during an outage is thus counted later. */
  keep(lease: HeldLease): void {
    this.#held.add(lease)
    const renewalMs = lease.policy.leaseMs / RENEWALS_PER_LEASE
    if (renewalMs >= this.#renewalMs) return
    clearInterval(this.#renewal)
    this.#renewalMs = renewalMs
    this.#renewal = setInterval(() => this.#renewAll(), renewalMs).unref()
  }

  /** Never fails: a lease that cannot be released runs out. */
  release(lease: HeldLease, timeoutMs: number, correction?: Correction): void | Promise<void> {
    this.#held.delete(lease)
    if (!lease.sent) return
    const released = this.#store.release(lease, correction)
    if (!released) return
    if (this.#stallOf(lease)) return void released.catch(ignore)
    return Promise.resolve(this.#within(timeoutMs, lease, released)).catch(ignore)
  }

  #renewAll(): void {
    if (this.#held.size === 0) {
      clearInterval(this.#renewal)
      this.#renewalMs = Infinity
    }
    for (const lease of this.#held) {
      if (this.#stallOf(lease)) continue
      lease.sent = true
      this.#store.renew(lease)?.catch(ignore)
    }
  }

  #within<Result>(
    timeoutMs: number,
    lease: Lease,
    call: Result | Promise<Result>,
  ): Result | Promise<Result> {
    if (!(call instanceof Promise)) return call
    return new Promise((resolve, reject) => {
      let lastChance: NodeJS.Immediate | undefined
      let isOverdue = false
      const giveUp = (): void => {
        isOverdue = true
        this.#stall(lease, 'has stopped answering', call)
        reject(new Error(`It did not answer within ${timeoutMs} ms`))
      }
      const fail = (error: Error): void => {
        // Each further call to a dead shard would send the client searching the whole cluster.
        if (!isOverdue && this.#shardOf(lease) !== WHOLE_STORE) {
          this.#stall(lease, `is failing: ${error.message}`, call)
        }
        reject(error)
      }
      // If it was this process that stood still, the answer is waiting to be read.
      const timer = setTimeout(() => {
        lastChance = setImmediate(giveUp)
      }, timeoutMs)
      void call.then(resolve, fail).then(() => {
        clearTimeout(timer)
        clearImmediate(lastChance)
      })
    })
  }

  #stall(lease: Lease, complaint: string, call: Promise<unknown>): void {
    const shard = this.#shardOf(lease)
    const reason = `${shard === WHOLE_STORE ? 'It' : `Its shard at ${shard}`} ${complaint}`
    this.#stalls.set(shard, { reason, until: performance.now() + LONGEST_STALL_MS })
    const end = (): void => void this.#stalls.delete(shard)
    const recovery = this.#store.recover?.(lease)
    void recovery?.then(end)
    // A call that fails at last does not show that the next one would not wait as long.
    call.then(end, recovery ? ignore : end)
  }

  #stallOf(lease: Lease): Stall | undefined {
    if (this.#stalls.size === 0) return undefined
    const stall = this.#stalls.get(this.#shardOf(lease))
    return stall && performance.now() < stall.until ? stall : undefined
  }

  #shardOf(lease: Lease): string {
    return this.#store.shardOf?.(lease) ?? WHOLE_STORE
  }
}

function ignore(): void {}
