import { WHOLE_STORE } from '../store'
import { type RedisClient, type Scripting, scriptingOf } from './redis-client'
import { pause, probe, RETRY_MS, type Route } from './redis-route'
import { openSpare, type Spare } from './redis-spare'

// Before Redis 7, the code stands in the middle of a script's error.
const DEMOTED = /\b(?:READONLY|MASTERDOWN)\b/

/**
 * After a failover the address leads to the new primary, while an open connection stays with the
 * old. Dropping it would fail or repeat the app's own commands, so a spare takes over instead.
 */
export class ServerRoute implements Route {
  readonly #client: RedisClient
  readonly #original: Scripting
  #spare: Spare | undefined
  #recovery: Promise<void> | undefined
  #mayRedialAt = 0

  constructor(client: RedisClient) {
    this.#client = client
    this.#original = scriptingOf(client)
  }

  get scripting(): Scripting {
    const spare = this.#spare?.scripting
    return spare && !spare.isDown() ? spare : this.#original
  }

  shardOf(): string {
    return WHOLE_STORE
  }

  recover(key: string): Promise<void> {
    this.#recovery ??= this.#outwait(key).finally(() => {
      this.#recovery = undefined
    })
    return this.#recovery
  }

  noteFailure({ message }: Error): void {
    if (!DEMOTED.test(message) || performance.now() < this.#mayRedialAt) return
    this.#mayRedialAt = Infinity
    void this.#redial().then(() => {
      this.#mayRedialAt = performance.now() + RETRY_MS
    })
  }

  async #outwait(key: string): Promise<void> {
    let isSilent = true
    const settled = probe(this.scripting, key).then(() => {
      isSilent = false
    })
    while (isSilent && !this.#original.isClosed()) {
      // A server that is only slow should not be sent new connections at once.
      await Promise.race([settled, pause()])
      if (isSilent && (await Promise.race([settled, this.#redial(() => isSilent)]))) return
    }
  }

  /** The connection in use is kept until another is ready, so calls to a slow server stay in order. */
  async #redial(isStillNeeded: () => boolean = () => true): Promise<boolean> {
    const spare = this.#original.isClosed() ? undefined : openSpare(this.#client)
    if (!(await spare?.connected) || !isStillNeeded()) {
      spare?.close()
      return false
    }
    this.#spare?.close()
    this.#spare = spare
    return true
  }
}
