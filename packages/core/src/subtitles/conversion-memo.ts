import type { StreamError } from '../errors'

export interface Converted {
  readonly vtt: Uint8Array
  readonly etag: string
}

/** A failure is kept too: finding it again would cost as much as a conversion. */
type Outcome = Converted | StreamError

const ENTRY_OVERHEAD = 2048

/** The outcomes that were used last, up to a number of bytes. */
export class ConversionMemo {
  /** The one used longest ago comes first. */
  readonly #outcomes = new Map<string, Outcome>()
  #room: number

  constructor(maxBytes: number) {
    this.#room = maxBytes
  }

  get(key: string): Outcome | undefined {
    const outcome = this.#outcomes.get(key)
    if (outcome && this.#outcomes.delete(key)) this.#outcomes.set(key, outcome)
    return outcome
  }

  /** The outcome that is kept under `key`, or else that of `convert`. */
  obtain(key: string, convert: () => Outcome): Outcome {
    const known = this.get(key)
    if (known) return known
    const outcome = convert()
    this.#outcomes.set(key, outcome)
    this.#room -= sizeOf(outcome)
    for (const [oldKey, old] of this.#outcomes) {
      if (this.#room >= 0) break
      this.#outcomes.delete(oldKey)
      this.#room += sizeOf(old)
    }
    return outcome
  }
}

function sizeOf(outcome: Outcome): number {
  return ENTRY_OVERHEAD + ('vtt' in outcome ? outcome.vtt.length : 0)
}
