import type { Exchange } from './exchange'

/** The requests that an instance is answering, so that closing it can end them. */
export class RunningExchanges {
  readonly #exchanges = new Map<Exchange, (() => void) | undefined>()
  #closing: Promise<unknown> = Promise.resolve()

  add(exchange: Exchange): void {
    this.#exchanges.set(exchange, undefined)
  }

  delete(exchange: Exchange): void {
    this.#exchanges.get(exchange)?.()
    this.#exchanges.delete(exchange)
  }

  /** Resolves when each has ended and released what it held. */
  async abortAll(): Promise<void> {
    const endings = [this.#closing]
    for (const [exchange, alreadyAwaited] of this.#exchanges) {
      if (alreadyAwaited) continue
      endings.push(new Promise<void>((ended) => this.#exchanges.set(exchange, ended)))
      exchange.abort()
    }
    this.#closing = Promise.all(endings)
    await this.#closing
  }
}
