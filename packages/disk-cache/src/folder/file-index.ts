import { BlockList } from './block-list'
import { type BlockFile, type CacheFile, isBlock } from './cache-file'
import { EvictionOrder } from './eviction-order'
import { keyOfBlock, keyOfRecord, parseName, recordName } from './file-names'

const NO_BLOCKS = new BlockList()

/** The folder's files in memory: by name, by version, and in the order of eviction. */
export class FileIndex {
  /** The sum of all files' costs. */
  cost = 0
  /** A record is in it only while it has no blocks, so that it is evicted after them. */
  readonly order = new EvictionOrder()
  readonly #byName = new Map<string, CacheFile>()
  readonly #byVersion = new Map<string, BlockList>()
  /** By the video's key. */
  readonly #blockCounts = new Map<string | undefined, number>()

  get count(): number {
    return this.#byName.size
  }

  get(name: string): CacheFile | undefined {
    return this.#byName.get(name)
  }

  has(file: CacheFile): boolean {
    return this.#byName.get(file.name) === file
  }

  all(): CacheFile[] {
    return [...this.#byName.values()]
  }

  blocksOf(version: string): BlockList {
    return this.#byVersion.get(version) ?? NO_BLOCKS
  }

  /** Undefined if the name is not one of the cache's own. */
  add(name: string): CacheFile | undefined {
    const known = this.#byName.get(name)
    if (known) return known
    const file: CacheFile = {
      name,
      cost: 0,
      block: undefined,
      line: undefined,
      older: undefined,
      newer: undefined,
      bytesRead: 0,
      credit: 0,
      users: 0,
      handle: undefined,
      checked: undefined,
      useLoggedAt: 0,
    }
    return this.#insert(file) ? file : undefined
  }

  /** The file keeps its identity, and so its users and its handle. */
  rename(file: CacheFile, name: string): void {
    this.delete(file)
    const replaced = this.#byName.get(name)
    if (replaced) this.delete(replaced)
    file.name = name
    this.#insert(file)
  }

  delete(file: CacheFile): void {
    if (!this.has(file)) return
    this.#byName.delete(file.name)
    this.order.remove(file)
    this.cost -= file.cost
    if (!isBlock(file)) return
    const blocks = this.blocksOf(file.block.version)
    blocks.delete(file)
    if (blocks.files.length === 0) this.#byVersion.delete(file.block.version)
    this.#countBlock(file, -1)
  }

  #insert(file: CacheFile): boolean {
    const parsed = parseName(file.name)
    if (!parsed) return false
    file.cost = parsed.cost
    file.block = parsed.block
    this.cost += file.cost
    this.#byName.set(file.name, file)
    if (file.block || !this.#blockCounts.has(keyOfRecord(file.name))) this.order.add(file)
    if (isBlock(file)) {
      const blocks = this.#byVersion.get(file.block.version) ?? new BlockList()
      blocks.add(file)
      this.#byVersion.set(file.block.version, blocks)
      this.#countBlock(file, 1)
    }
    return true
  }

  #countBlock({ block }: BlockFile, change: 1 | -1): void {
    const key = keyOfBlock(block)
    const count = (this.#blockCounts.get(key) ?? 0) + change
    const record = this.#byName.get(recordName(key))
    if (count > 0) this.#blockCounts.set(key, count)
    else this.#blockCounts.delete(key)
    if (record && count > 0) this.order.remove(record)
    else if (record) this.order.add(record)
  }
}
