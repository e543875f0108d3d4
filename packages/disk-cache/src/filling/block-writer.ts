import { crc32 } from 'node:zlib'
import type { Entry } from '../entries/entry'
import { blockName } from '../folder/file-names'
import type { Part } from '../folder/folder'

/** A block on its way to disk. What has been written of it can be read already. */
export class BlockWriter {
  readonly part: Part
  readonly start: number
  readonly capacity: number
  length = 0
  /** How much of it followers have been told of. */
  readable = 0
  readonly #entry: Entry
  #checksum = 0

  constructor(entry: Entry, part: Part, start: number, capacity: number) {
    this.#entry = entry
    this.part = part
    this.start = start
    this.capacity = capacity
  }

  holds(position: number): boolean {
    return position >= this.start && position < this.start + this.readable
  }

  /** Writes as much as fits, and says how much that was. */
  async write(bytes: Uint8Array): Promise<number> {
    const fitting = Math.min(bytes.length, this.capacity - this.length)
    const { bytesWritten } = await this.part.handle.write(bytes, 0, fitting, this.length)
    this.#checksum = crc32(bytes.subarray(0, bytesWritten), this.#checksum)
    this.length += bytesWritten
    return bytesWritten
  }

  /** Keeps what was written, however little. No fsync: the checksum catches a lost write. */
  async finish(): Promise<void> {
    const { folder, record, isRetired } = this.#entry
    const { file, handle } = this.part
    if (this.length === 0 || isRetired) return folder.remove(file)
    file.checked = { mtimeMs: (await handle.stat()).mtimeMs, isIntact: Promise.resolve(true) }
    const { start, length } = this
    await folder.commit(
      this.part,
      blockName({ version: record.version, start, length, checksum: this.#checksum }),
    )
    this.#entry.markUsed()
  }
}
