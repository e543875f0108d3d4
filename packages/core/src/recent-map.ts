/** The entries that were set last, up to a total weight. */
export class RecentMap<Value> {
  /** The oldest first. */
  readonly #entries = new Map<string, Value>()
  readonly #weigh: (value: Value) => number
  #room: number

  constructor(room: number, weigh: (value: Value) => number = () => 1) {
    this.#room = room
    this.#weigh = weigh
  }

  get(key: string): Value | undefined {
    return this.#entries.get(key)
  }

  set(key: string, value: Value): void {
    this.delete(key)
    this.#room -= this.#weigh(value)
    this.#entries.set(key, value)
    for (const oldest of this.#entries.keys()) {
      if (this.#room >= 0 || oldest === key) break
      this.delete(oldest)
    }
  }

  delete(key: string): void {
    const value = this.#entries.get(key)
    if (value !== undefined) this.#room += this.#weigh(value)
    this.#entries.delete(key)
  }
}
