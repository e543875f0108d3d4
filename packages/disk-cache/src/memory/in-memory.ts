import { type Content, type OpenHint, readParts, type Source } from '@vs/range'
import { lifetimeOf, mayKeep, secondsLeftOf } from '../entries/lifetime'
import { factsOf } from './facts'
import { SharedBody } from './shared-body'

const LARGEST_PLAYLIST = 8 * 2 ** 20
const MOST_REMEMBERED = 10_000
const MOST_PLAYLIST_BYTES = 64 * 2 ** 20
/** In seconds. A segment arrives within this. One who joined a longer stream would lag behind it. */
const JOINED_WITHIN = 15

/** One who asks for a video. */
interface Viewer {
  readonly source: Source
  readonly key: string
  readonly ttl: number | undefined
}

/** An answer that viewers share without the disk. */
export interface Shared {
  readonly askedAt: number
  readonly facts: ReturnType<typeof factsOf>
  open(source: Source): Content
}

/** Shares what has no place on disk: a live playlist while it is fresh, and a body of unknown size while it arrives. */
export class InMemory {
  readonly #byKey = new Map<string, Shared>()
  /** The least recent first. */
  readonly #onceLive = new Set<string>()
  #playlistBytes = 0

  wasLive(key: string): boolean {
    return this.#onceLive.has(key)
  }

  /** With the seconds that it has left. */
  find(viewer: Viewer): { readonly shared: Shared; readonly secondsLeft: number } | undefined {
    const shared = this.#byKey.get(viewer.key)
    if (!shared) return undefined
    const secondsLeft = secondsLeftOf(lifetimeOf(shared.facts.freshness, viewer), shared.askedAt)
    return secondsLeft > 0 ? { shared, secondsLeft } : undefined
  }

  takes({ size, freshness }: Content, { start }: OpenHint, viewer: Viewer): boolean {
    if (size === undefined) return start !== undefined && mayKeep(freshness, viewer)
    return freshness?.live !== undefined && size <= LARGEST_PLAYLIST
  }

  /** The content is this one's to close from here on. */
  async share(content: Content, askedAt: number, { key }: Viewer): Promise<Shared> {
    const facts = factsOf(content)
    if (content.size === undefined) {
      const body = new SharedBody(content, () => this.#forget(key, shared))
      const shared: Shared = { askedAt, facts, open: (source) => body.open(source) }
      setTimeout(() => body.admitNoMore(), JOINED_WITHIN * 1000).unref()
      return this.#keep(key, shared)
    }

    this.#noteLive(key)
    const bytes = await readWhole(content, content.size)
    const shared: Shared = { askedAt, facts, open: () => ({ ...facts, ...reading(bytes) }) }
    if (this.#playlistBytes + bytes.length > MOST_PLAYLIST_BYTES) return shared
    this.#playlistBytes += bytes.length
    const expire = (): void => {
      this.#playlistBytes -= bytes.length
      this.#forget(key, shared)
    }
    setTimeout(expire, Math.min(facts.freshness?.live ?? 0, 3600) * 1000).unref()
    return this.#keep(key, shared)
  }

  #noteLive(key: string): void {
    this.#onceLive.delete(key)
    const [oldest = ''] = this.#onceLive.add(key)
    if (this.#onceLive.size > MOST_REMEMBERED) this.#onceLive.delete(oldest)
  }

  /** Answers can overtake each other. */
  #keep(key: string, shared: Shared): Shared {
    if (shared.askedAt >= (this.#byKey.get(key)?.askedAt ?? 0)) this.#byKey.set(key, shared)
    return shared
  }

  #forget(key: string, shared: Shared): void {
    if (this.#byKey.get(key) === shared) this.#byKey.delete(key)
  }
}

async function readWhole(content: Content, size: number): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  try {
    for await (const chunk of readParts(content, [{ start: 0, end: size - 1 }])) chunks.push(chunk)
    return Buffer.concat(chunks)
  } finally {
    await content.close()
  }
}

function reading(bytes: Buffer): Pick<Content, 'read' | 'close'> {
  return {
    async *read({ start, end }): AsyncGenerator<Uint8Array> {
      // A copy, because the reader owns its chunks.
      yield new Uint8Array(bytes.subarray(start, end + 1))
    },
    async close(): Promise<void> {},
  }
}
