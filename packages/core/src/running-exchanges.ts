interface Abortable {
  abort(): void
}

export interface Entry {
  readonly exchange: Abortable
  index: number
  /** Set when somebody waits for the exchange to end. */
  onRemoved?: () => void
}

/** The requests that an instance is answering, so that closing it can end them. */
export class RunningExchanges {
  // Not a Set: the tables that a busy Set discards keep ended requests alive until a full collection.
  readonly #entries: Entry[] = []
  #closing: Promise<unknown> = Promise.resolve()

  add(exchange: Abortable): Entry {
    const entry = { exchange, index: this.#entries.length }
    this.#entries.push(entry)
    return entry
  }

  remove(entry: Entry): void {
    const last = this.#entries.pop()
    if (last && last !== entry) {
      last.index = entry.index
      this.#entries[entry.index] = last
    }
    entry.onRemoved?.()
  }

  /** Resolves when each has ended and released what it held. */
  async abortAll(): Promise<void> {
    const endings = [this.#closing]
    for (const entry of this.#entries.filter(({ onRemoved }) => !onRemoved)) {
      endings.push(
        new Promise<void>((resolve) => {
          entry.onRemoved = resolve
        }),
      )
    }
    this.#closing = Promise.all(endings)
    for (const { exchange } of [...this.#entries]) exchange.abort()
    await this.#closing
  }
}
