import { hash } from 'node:crypto'

/** Choices that follow from a seed. Each actor has dice of its own, so timing does not change them. */
export class Dice {
  readonly #seed: string
  #throws = 0

  constructor(seed: number, actor: string) {
    this.#seed = `${seed} ${actor}`
  }

  between(least: number, most: number): number {
    const bytes = hash('sha256', `${this.#seed} ${this.#throws++}`, 'buffer')
    return least + ((most - least) * bytes.readUInt32BE()) / 2 ** 32
  }

  below(count: number): number {
    return Math.floor(this.between(0, count))
  }

  chance(share: number): boolean {
    return this.between(0, 1) < share
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item
  }
}
