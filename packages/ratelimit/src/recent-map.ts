/**
 * A map that forgets what has gone unused. Entries live in two generations, and the older is
 * dropped whole, which spares each use the reordering that an exact LRU needs.
 */
export class RecentMap<Value> {
  readonly #generationSize: number
  readonly #mustKeep: (value: Value) => boolean
  #young = new Map<string, Value>()
  #old = new Map<string, Value>()
  #room: number

  /** Holds `capacity` entries, and beyond that those which `mustKeep` claims. */
  constructor(capacity: number, mustKeep: (value: Value) => boolean = () => false) {
    this.#generationSize = Math.ceil(capacity / 2)
    this.#room = this.#generationSize
    this.#mustKeep = mustKeep
  }

  obtain(key: string, create: () => Value): Value {
    const young = this.#young.get(key)
    if (young) return young
    const value = this.#old.get(key) ?? create()
    this.#old.delete(key)
    if (this.#room-- === 0) this.#age()
    this.#young.set(key, value)
    return value
  }

  #age(): void {
    for (const [key, value] of this.#old) if (this.#mustKeep(value)) this.#young.set(key, value)
    this.#old = this.#young
    this.#young = new Map()
    this.#room = this.#generationSize - 1
  }
}
