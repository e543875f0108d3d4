import type { CacheFile } from './cache-file'
import { keyOfBlock } from './file-names'

/** Newcomers keep this share of the room, which must hold all that is read ahead of viewers. */
const TRIAL_SHARE = 0.25
/** A block is a favourite once it has been read this many times over. One viewing reads it once. */
const FAVOURED_AFTER = 1.5
/** How many rounds of eviction a favourite can sit out unread. */
const MOST_CREDIT = 3

/** Files from the least to the most recently used. */
class Line {
  cost = 0
  oldest: CacheFile | undefined
  #newest: CacheFile | undefined

  append(file: CacheFile): void {
    file.older = this.#newest
    if (this.#newest) this.#newest.newer = file
    else this.oldest = file
    this.#newest = file
    this.cost += file.cost
  }

  remove(file: CacheFile): void {
    if (file.older) file.older.newer = file.newer
    else this.oldest = file.newer
    if (file.newer) file.newer.older = file.older
    else this.#newest = file.older
    file.older = undefined
    file.newer = undefined
    this.cost -= file.cost
  }
}

/**
 * Which file goes next, after S3-FIFO. New blocks are on trial, and a scan pushes out only others
 * on trial. A block that is watched again becomes a favourite, also if it had just been evicted.
 */
export class EvictionOrder {
  readonly #lines = { trial: new Line(), favourites: new Line() }
  /** The blocks that were last evicted from trial, oldest first, each with its cost. */
  readonly #ghosts = new Map<string, number>()
  #ghostCost = 0

  add(file: CacheFile): void {
    this.#move(file, 'trial')
    // One that is back counts as having been read once already.
    const isBack = this.#ghosts.size > 0 && this.#forgetGhost(ghostOf(file))
    this.markRead(file, isBack ? file.cost : 0)
  }

  remove(file: CacheFile): void {
    if (file.line) this.#lines[file.line].remove(file)
    file.line = undefined
  }

  markUsed(file: CacheFile): void {
    if (file.line) this.#move(file, file.line)
  }

  /** Counts bytes, so that many small ranges of one viewing do not pass for many viewings. */
  markRead(file: CacheFile, bytes: number): void {
    file.bytesRead += bytes
    const { length = Infinity } = file.block ?? {}
    if (file.line === 'favourites')
      file.credit = Math.min(MOST_CREDIT, file.credit + bytes / length)
    else if (file.bytesRead >= FAVOURED_AFTER * length) this.favour(file)
  }

  favour(file: CacheFile): void {
    if (file.line && file.block) this.#move(file, 'favourites')
  }

  /** Undefined when every file is in use or spared. */
  takeVictim(spared: { has(file: CacheFile): boolean }): CacheFile | undefined {
    const { trial, favourites } = this.#lines
    const isFree = (file: CacheFile): boolean => file.users === 0 && !spared.has(file)
    const isTrialLong = trial.cost > TRIAL_SHARE * (trial.cost + favourites.cost)
    return isTrialLong
      ? (this.#fromTrial(isFree) ?? this.#fromFavourites(isFree))
      : (this.#fromFavourites(isFree) ?? this.#fromTrial(isFree))
  }

  #fromTrial(isFree: (file: CacheFile) => boolean): CacheFile | undefined {
    let file = this.#lines.trial.oldest
    while (file && !isFree(file)) file = file.newer
    if (file?.block && file.bytesRead > 0) this.#addGhost(file)
    return file
  }

  #fromFavourites(isFree: (file: CacheFile) => boolean): CacheFile | undefined {
    for (let file = this.#lines.favourites.oldest; file; ) {
      if (isFree(file) && file.credit < 1) return file
      const next: CacheFile | undefined = file.newer
      if (isFree(file)) {
        file.credit--
        this.markUsed(file)
        file = next ?? file
      } else file = next
    }
    return undefined
  }

  #move(file: CacheFile, line: NonNullable<CacheFile['line']>): void {
    this.remove(file)
    this.#lines[line].append(file)
    file.line = line
  }

  /** They stand for no more bytes than the cache holds, so that a long scan's second pass finds none. */
  #addGhost(file: CacheFile): void {
    this.#forgetGhost(ghostOf(file))
    this.#ghosts.set(ghostOf(file), file.cost)
    this.#ghostCost += file.cost
    const { trial, favourites } = this.#lines
    for (const oldest of this.#ghosts.keys()) {
      if (this.#ghostCost <= trial.cost + favourites.cost) break
      this.#forgetGhost(oldest)
    }
  }

  #forgetGhost(ghost: string): boolean {
    this.#ghostCost -= this.#ghosts.get(ghost) ?? 0
    return this.#ghosts.delete(ghost)
  }
}

/** Without the version, which is new once a video has been evicted whole. */
function ghostOf({ block }: CacheFile): string {
  return block ? `${keyOfBlock(block)} ${block.start}` : ''
}
