import { type Content, type OpenHint, type Source, SourceError } from '@vs/range'
import { digest } from '../digest'
import { Memo } from '../memo'
import { PlaybackError } from '../playback-error'
import { BLOCK_SIZE, ByteReader } from './byte-reader'

const BLOCK_MEMORY = 32 * 2 ** 20

/** One version of a source, for as long as one caller needs it. */
export interface OpenFile {
  /** The source's id, for people to read. */
  readonly id: string
  /** Names the source and its version, for all that is remembered of it. */
  readonly key: string
  /** Names the version alone, so it is the same on every node. */
  readonly version: string
  readonly content: Content
  /** May be kept: it works again whenever anybody has this version open. */
  readonly reader: ByteReader
  /** The same file with other bytes. The function is the same for all who use one name. */
  view(name: string, change: (content: Content) => Content): Pick<OpenFile, 'content' | 'reader'>
  /** A local file may be written over while it is open. What was made from it since is then no good. */
  demandUnchanged(): Promise<void>
  /** Keeps it open, also past `close`, until the function that this gives is called. */
  retain(): () => Promise<void>
  close(): Promise<void>
}

interface Loan {
  readonly content: Content
  readonly reads: Set<Promise<unknown>>
}

const readFailures = new WeakSet<object>()

/** Tells a source that failed from a file that is damaged, after a parser has passed the error on. */
export function isReadFailure(error: unknown): boolean {
  return readFailures.has(Object(error))
}

/** For `catch`, around the reading of something that a file plays without. */
export function unlessReadFailure(error: unknown): undefined {
  if (isReadFailure(error)) throw error
  return undefined
}

/**
 * Parsed files outlive requests, but handles must not. So each caller lends its open content, and
 * a remembered parser reads through whichever is on loan.
 */
export class OpenFiles {
  readonly #blocks = new Memo<Buffer>(BLOCK_MEMORY / BLOCK_SIZE)
  readonly #loans = new Map<string, Set<Loan>>()

  async open(source: Source, hint?: OpenHint): Promise<OpenFile> {
    const identity = (await source.cacheKey?.()) ?? source.id
    const content = await source.open(hint)
    const { size } = content
    if (size === undefined) {
      await content.close()
      throw new PlaybackError('size_unknown', `${source.id} does not tell its size`)
    }
    const version = versionOf(content)
    const key = digest(identity, version)
    const loan: Loan = { content, reads: new Set() }
    const loans = this.#loans.get(key) ?? new Set()
    this.#loans.set(key, loans.add(loan))

    let holders = 0
    const retain = (): (() => Promise<void>) => {
      let isHeld = true
      holders++
      return async () => {
        if (!isHeld) return
        isHeld = false
        if (--holders > 0) return
        if (loans.delete(loan) && loans.size === 0) this.#loans.delete(key)
        await Promise.allSettled(loan.reads)
        await content.close()
      }
    }
    const demandUnchanged = async (): Promise<void> => {
      const now = source.local ? await source.open() : undefined
      await now?.close()
      if (now && versionOf(now) !== version)
        throw new SourceError('changed', `${source.id} has changed`)
    }
    const view: OpenFile['view'] = (name, change) => ({
      content: change(content),
      reader: this.#readerFor(key, name, size, change),
    })
    return {
      id: source.id,
      key,
      version,
      ...view('', (same) => same),
      view,
      demandUnchanged,
      retain,
      close: retain(),
    }
  }

  #readerFor(
    key: string,
    view: string,
    size: number,
    change: (content: Content) => Content,
  ): ByteReader {
    return new ByteReader(key + view, size, this.#blocks, async (start, end) => {
      const [loan] = this.#loans.get(key) ?? []
      const read = readRange(loan && change(loan.content), start, end)
      loan?.reads.add(read)
      return read.finally(() => loan?.reads.delete(read))
    })
  }
}

function versionOf({ size, etag, lastModified }: Content): string {
  return digest(size, etag ?? lastModified)
}

async function readRange(
  content: Content | undefined,
  start: number,
  end: number,
): Promise<Uint8Array[]> {
  try {
    if (!content) throw new Error('The file is not open')
    const chunks: Uint8Array[] = []
    for await (const chunk of content.read({ start, end: end - 1 })) chunks.push(chunk)
    const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0)
    if (length !== end - start) throw new SourceError('changed', 'A read came up short')
    return chunks
  } catch (error) {
    readFailures.add(Object(error))
    throw error
  }
}
