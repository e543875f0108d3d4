import type { ByteReader } from '../reading/byte-reader'
import { load, type Placement, placementAt, readVint } from './ebml'
import { ID } from './matroska-ids'

/** How long a block shows that does not say, in seconds. */
const USUAL_DURATION = 5
/** Enough for a group's first header and the track number that follows it. */
const PEEK = 24

export interface IndexEntry {
  readonly time: number
  /** Zero where the index does not say. */
  readonly duration: number
  readonly track: number
  readonly cluster: number
  /** From the start of the cluster's data. */
  readonly offset: number | undefined
}

export interface Block {
  readonly track: number
  readonly start: number
  readonly end: number
  readonly data: Buffer
}

interface Clusters {
  readonly firstCluster: number
  /** Seconds in one unit of a timestamp. */
  readonly tick: number
  readonly index: readonly IndexEntry[]
  /** The tracks that may be asked for. One scan serves them all. */
  readonly tracks: readonly number[]
}

/** Finds the blocks of sparse tracks: by the index where it lists them, or else by one scan. */
export class MatroskaBlocks {
  readonly #reader: ByteReader
  readonly #clusters: Clusters
  #scan: Promise<Block[]> | undefined

  constructor(reader: ByteReader, clusters: Clusters) {
    this.#reader = reader
    this.#clusters = clusters
  }

  async between(track: number, from: number, to: number): Promise<Block[]> {
    const indexed = await this.#fromIndex(track, from, to)
    if (!indexed) this.#scan ??= this.#scanAll()
    const blocks = indexed ?? (await this.#scan) ?? []
    return blocks.filter((block) => block.track === track && block.start < to && block.end > from)
  }

  /** Undefined if the index is of no use for this track. */
  async #fromIndex(track: number, from: number, to: number): Promise<Block[] | undefined> {
    const entries = this.#clusters.index.filter((entry) => entry.track === track)
    if (entries.length === 0) return undefined
    const blocks: Block[] = []
    for (const { time, duration, cluster, offset } of entries) {
      if (offset === undefined) return undefined
      if (time >= to || time + (duration || 6 * USUAL_DURATION) <= from) continue
      const { dataStart = Infinity } = (await placementAt(this.#reader, cluster)) ?? {}
      const placement = await placementAt(this.#reader, dataStart + offset)
      const block = placement && (await this.#blockAt(placement, () => time))
      if (block?.track !== track) return undefined
      blocks.push(block)
    }
    return blocks
  }

  /** Steps into clusters and over all else, so that a cluster of unknown size needs no care. */
  async #scanAll(): Promise<Block[]> {
    const { firstCluster, tick } = this.#clusters
    const blocks: Block[] = []
    let clusterTime = 0
    let next = await placementAt(this.#reader, firstCluster)
    while (next) {
      if (next.id === ID.timestamp) {
        const { data } = await load(this.#reader, next)
        clusterTime = data.reduce((value, byte) => value * 256 + byte, 0)
      }
      const block = await this.#blockAt(next, (relative) => (clusterTime + relative) * tick)
      if (block) blocks.push(block)
      next = await placementAt(this.#reader, next.id === ID.cluster ? next.dataStart : next.end)
    }
    return blocks
  }

  async #blockAt(
    placement: Placement,
    timeOf: (relative: number) => number,
  ): Promise<Block | undefined> {
    const { tick, tracks } = this.#clusters
    const isGroup = placement.id === ID.blockGroup
    if (!isGroup && placement.id !== ID.simpleBlock) return undefined
    if (!isGroup) {
      const number = readVint(await this.#reader.read(placement.dataStart, PEEK), 0)
      if (!tracks.includes(number?.value ?? -1)) return undefined
    }

    const element = await load(this.#reader, placement)
    const bytes = isGroup ? element.child(ID.block)?.data : element.data
    const number = bytes && readVint(bytes, 0)
    if (!number || !tracks.includes(number.value) || bytes.length < number.length + 3) {
      return undefined
    }
    const start = timeOf(bytes.readInt16BE(number.length))
    const ticks = isGroup ? element.uint(ID.blockDuration) : undefined
    const end = start + (ticks === undefined ? USUAL_DURATION : ticks * tick)
    return { track: number.value, start, end, data: Buffer.from(bytes.subarray(number.length + 3)) }
  }
}
