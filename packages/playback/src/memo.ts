/** Remembers the results that were used last. Callers share work under way, and no failure is kept. */
export class Memo<Value> {
  readonly #entries = new Map<string, Promise<Value>>()
  readonly #capacity: number

  constructor(capacity: number) {
    this.#capacity = capacity
  }

  has(key: string): boolean {
    return this.#entries.has(key)
  }

  peek(key: string): Promise<Value> | undefined {
    return this.#entries.get(key)
  }

  get(key: string, make: () => Promise<Value>): Promise<Value> {
    const entry = this.#entries.get(key) ?? this.#forgottenOnFailure(key, make())
    this.#entries.delete(key)
    this.#entries.set(key, entry)
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size <= this.#capacity) break
      this.#entries.delete(oldest)
    }
    return entry
  }

  forget(key: string): void {
    this.#entries.delete(key)
  }

  #forgottenOnFailure(key: string, entry: Promise<Value>): Promise<Value> {
    entry.catch(() => this.#entries.get(key) === entry && this.forget(key))
    return entry
  }
}
