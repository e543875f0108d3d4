import type { ByteRange } from '@vs/range'
import type { BlockFile } from './cache-file'
import { LONGEST_BLOCK } from './file-names'

/** The blocks of one version, by position. Those that different processes wrote may overlap. */
export class BlockList {
  readonly #files: BlockFile[] = []
  #isSorted = true
  #ranges: ByteRange[] | undefined

  get files(): readonly BlockFile[] {
    // Sorted late, so that loading a folder costs nothing for videos that nobody asks for.
    if (!this.#isSorted) this.#files.sort((a, b) => startOf(a) - startOf(b))
    this.#isSorted = true
    return this.#files
  }

  /** The held bytes, with neighbours joined. */
  get ranges(): readonly ByteRange[] {
    this.#ranges ??= join(this.files)
    return this.#ranges
  }

  add(file: BlockFile): void {
    const last = this.#files.at(-1)
    if (last && startOf(last) > startOf(file)) this.#isSorted = false
    this.#files.push(file)
    this.#ranges = undefined
  }

  delete(file: BlockFile): void {
    const index = this.files.lastIndexOf(file, countUpTo(this.files, startOf(file), startOf) - 1)
    if (index !== -1) this.#files.splice(index, 1)
    this.#ranges = undefined
  }

  /** A block that holds the byte at `position`. */
  at(position: number): BlockFile | undefined {
    const { files } = this
    for (let index = countUpTo(files, position, startOf) - 1; index >= 0; index--) {
      const file = files[index]
      if (!file || startOf(file) + LONGEST_BLOCK <= position) break
      if (position < startOf(file) + file.block.length) return file
    }
    return undefined
  }

  holds({ start, end }: ByteRange): boolean {
    const run = this.ranges[countUpTo(this.ranges, start, (range) => range.start) - 1]
    return run !== undefined && run.end >= end
  }

  /** The missing bytes around `position`, which must be one of them. */
  gapAround(position: number): ByteRange {
    const { ranges } = this
    const index = countUpTo(ranges, position, (range) => range.start)
    return {
      start: (ranges[index - 1]?.end ?? -1) + 1,
      end: (ranges[index]?.start ?? Infinity) - 1,
    }
  }
}

function startOf(file: BlockFile): number {
  return file.block.start
}

/** How many of the sorted items start at or before `position`. */
function countUpTo<T>(items: readonly T[], position: number, start: (item: T) => number): number {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (start(items[middle] as T) <= position) low = middle + 1
    else high = middle
  }
  return low
}

function join(files: readonly BlockFile[]): ByteRange[] {
  const runs: { start: number; end: number }[] = []
  for (const { block } of files) {
    const end = block.start + block.length - 1
    const previous = runs.at(-1)
    if (previous && block.start <= previous.end + 1) previous.end = Math.max(previous.end, end)
    else runs.push({ start: block.start, end })
  }
  return runs
}
