import type { ByteRange, Content } from '@vs/range'
import { ignore } from '../disk-cache-error'
import type { Entry } from '../entries/entry'
import { ALIGNMENT } from '../folder/alignment'
import type { Shared } from '../memory/in-memory'

/** What the origin has now. */
export interface Opened {
  /** Undefined when it cannot be cached. */
  readonly entry: Entry | undefined
  readonly spare: SpareContent
  /** Present when it is shared through memory instead. */
  readonly shared?: Shared
}

/** Content that was opened to learn the version. The first read of the hinted bytes takes it. */
export class SpareContent {
  #content: Content | undefined
  readonly #start: number
  #holders = 0

  constructor(content: Content, hintedStart = 0) {
    this.#content = content
    this.#start = hintedStart < 0 ? Math.max(0, (content.size ?? 0) + hintedStart) : hintedStart
  }

  take(): Content | undefined {
    const content = this.#content
    this.#content = undefined
    return content
  }

  takeFor({ start }: ByteRange): Content | undefined {
    return start >= this.#start && start <= this.#start + 2 * ALIGNMENT ? this.take() : undefined
  }

  hold(): void {
    this.#holders++
  }

  async release(): Promise<void> {
    if (--this.#holders <= 0) await this.take()?.close().catch(ignore)
  }
}
