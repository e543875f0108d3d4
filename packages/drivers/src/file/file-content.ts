import { type ByteRange, type Content, type FileSpan, SourceError } from '@vs/range'
import { fstat, readAt } from './descriptors'
import type { SharedFile } from './shared-file'

/** How much is read between two looks at whether the file was written over. */
const SPAN_SIZE = 4 * 1024 * 1024
const CHUNK_SIZE = 256 * 1024
const TAIL_SAMPLE_SIZE = 256

export class FileContent implements Content {
  readonly size: number
  readonly etag: string
  readonly lastModified: Date
  readonly contentType: string | undefined

  readonly #file: SharedFile
  #tailSample: Buffer | undefined
  #closed = false

  constructor(file: SharedFile, contentType: string | undefined) {
    const { size, mtimeMs } = file.stats
    this.#file = file
    this.size = size
    this.etag = file.etag
    this.lastModified = new Date(Math.floor(mtimeMs))
    this.contentType = contentType
  }

  async *spans({ start, end }: ByteRange): AsyncGenerator<FileSpan> {
    if (this.#closed) throw new Error('The content is closed')
    // A hold of its own: were `close` to free the number, it could come to mean another file.
    this.#file.retain()
    try {
      const { fd } = this.#file
      if (end - start < SPAN_SIZE) {
        yield { fd, position: start, length: end - start + 1 }
        return
      }
      this.#tailSample ??= await this.#readTail()
      for (let position = start; position < end; position += SPAN_SIZE) {
        yield { fd, position, length: Math.min(SPAN_SIZE, end - position) }
        await this.#checkUnchanged()
      }
      // Held back until the last look, so that a mix of two versions never seems complete.
      yield { fd, position: end, length: 1 }
    } finally {
      await this.#file.release()
    }
  }

  async *read(range: ByteRange, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
    for await (const span of this.spans(range)) {
      const spanEnd = span.position + span.length
      for (let position = span.position; position < spanEnd; ) {
        signal?.throwIfAborted()
        const chunk = await readAt(span.fd, position, Math.min(CHUNK_SIZE, spanEnd - position))
        if (chunk.length === 0) throw this.#changed()
        position += chunk.length
        if (position > range.end) await this.#checkUnchanged()
        yield chunk
      }
    }
  }

  async close(): Promise<void> {
    if (this.#closed) return
    this.#closed = true
    await this.#file.release()
  }

  /** A file that was renamed over, deleted or appended to still holds this version's bytes. */
  async #checkUnchanged(): Promise<void> {
    const opened = this.#file.stats
    const { size, mtimeMs } = await fstat(this.#file.fd)
    if (size === opened.size && mtimeMs === opened.mtimeMs) return
    if (size <= opened.size) throw this.#changed()
    // Copying a larger file over this one also makes it grow, but leaves another tail.
    if (this.#tailSample?.equals(await this.#readTail()) === false) throw this.#changed()
  }

  #readTail(): Promise<Buffer> {
    const length = Math.min(TAIL_SAMPLE_SIZE, this.size)
    return readAt(this.#file.fd, this.size - length, length)
  }

  #changed(): SourceError {
    return new SourceError('changed', `${this.#file.path} was overwritten while it was being read`)
  }
}
