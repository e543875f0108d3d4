import { median } from '../median'
import type { ByteReader } from '../reading/byte-reader'
import type { Patch } from './patch'
import { type Stamp, shiftStamp, stampsIn, TICKS_PER_SECOND, ticksBetween } from './time-stamps'

/** Anything less may be reordering, or a picture that stands still. */
const LEAST_BACK = TICKS_PER_SECOND
const LEAST_AHEAD = 10 * TICKS_PER_SECOND
/** How much faster than usual the clock may run over a stretch of bytes, before that is looked into. */
const USUAL_SWING = 1.5
const SAMPLES = 32
const WINDOW = 64 * 1024
/** No frame is longer than this, and a stretch this short is read whole. */
const NEAR = 2 ** 20
/** Some 64 MiB. A file that takes more stays partly unmended. */
const MOST_READS = 1024
const FRAMES_AT_JUMP = 16
/** ffmpeg takes a clock that is about to begin again for one below zero, so such a clock is moved on. */
const NEAR_WRAP = 70 * TICKS_PER_SECOND

interface Jump {
  /** The last stamp of the leading stream on the old clock, and the first on the new. */
  readonly before: Stamp
  readonly after: Stamp
  /** Between these positions, streams differ in which clock they are on. */
  readonly mixed: readonly [from: number, to: number]
  /** What makes the new clock go on from the old. */
  readonly shift: number
}

/** Joined recordings, and those with a part cut out, have a clock that jumps. This makes it run on. */
export async function clockPatch(reader: ByteReader): Promise<Patch | undefined> {
  const jumps = await new JumpFinder(reader).find()
  const [first] = stampsIn(await reader.read(0, NEAR), 0)
  const untilWrap = first ? ticksBetween(first.decoded, 0) : 0
  const start = untilWrap > 0 && untilWrap < NEAR_WRAP ? 2 * NEAR_WRAP : 0
  if (jumps.length === 0 && start === 0) return undefined
  return (bytes, position) => {
    for (const stamp of stampsIn(bytes, position)) {
      const shift = jumps.reduce(
        (sum, jump) => sum + (follows(stamp, jump) ? jump.shift : 0),
        start,
      )
      shiftStamp(bytes, position, stamp, shift)
    }
  }
}

function follows({ position, decoded }: Stamp, { before, after, mixed }: Jump): boolean {
  if (position < mixed[0] || position > mixed[1]) return position > mixed[1]
  return (
    Math.abs(ticksBetween(after.decoded, decoded)) < Math.abs(ticksBetween(before.decoded, decoded))
  )
}

/** Samples the clock across the file, and halves each stretch over which it runs oddly. */
class JumpFinder {
  readonly #reader: ByteReader
  #hasVideo = true
  #reads = 0

  constructor(reader: ByteReader) {
    this.#reader = reader
  }

  async find(): Promise<Jump[]> {
    const { size } = this.#reader
    this.#hasVideo = (await this.#firstFrom(0)) !== undefined
    const places = Array.from({ length: SAMPLES }, (_, n) => Math.floor((n * size) / SAMPLES))
    const found = await Promise.all([
      ...places.map((place) => this.#firstFrom(place)),
      this.#last(),
    ])
    const stretches = pairsOf(found.filter((stamp) => stamp !== undefined)).filter(
      ([a, b]) => b.position > a.position,
    )
    const pace = median(
      stretches.map(([a, b]) => ticksBetween(a.decoded, b.decoded) / (b.position - a.position)),
    )

    const jumps: Jump[] = []
    for (const [from, to] of stretches) jumps.push(...(await this.#between(from, to, pace)))
    return jumps
  }

  /** @param pace The usual ticks for a byte. */
  async #between(from: Stamp, to: Stamp, pace: number): Promise<Jump[]> {
    const length = to.position - from.position
    const ticks = ticksBetween(from.decoded, to.decoded)
    const isUsual = ticks > -LEAST_BACK && ticks < LEAST_AHEAD + USUAL_SWING * pace * length
    if (isUsual || this.#reads > MOST_READS) return []
    if (length <= 2 * NEAR) return this.#scan(from, to)
    const middle = await this.#firstFrom(from.position + Math.floor(length / 2))
    if (!middle || middle.position >= to.position) return []
    return [
      ...(await this.#between(from, middle, pace)),
      ...(await this.#between(middle, to, pace)),
    ]
  }

  async #scan(from: Stamp, to: Stamp): Promise<Jump[]> {
    const all = await this.#read(Math.max(0, from.position - NEAR), to.position + NEAR)
    const leading = all.filter(this.#leads)
    return pairsOf(leading).flatMap(([before, after], n) => {
      const isWithin = before.position >= from.position && after.position <= to.position
      if (!isWithin || !isJump(before, after, all)) return []
      return [jumpBetween(leading.slice(0, n + 1).reverse(), leading.slice(n + 1), before, after)]
    })
  }

  async #firstFrom(start: number): Promise<Stamp | undefined> {
    for (let at = start; at < Math.min(start + NEAR, this.#reader.size); at += WINDOW) {
      const stamp = (await this.#read(at, at + WINDOW)).find(this.#leads)
      if (stamp) return stamp
    }
    return undefined
  }

  async #last(): Promise<Stamp | undefined> {
    const { size } = this.#reader
    return (await this.#read(Math.max(0, size - NEAR), size)).findLast(this.#leads)
  }

  async #read(start: number, end: number): Promise<Stamp[]> {
    this.#reads += (end - start) / WINDOW
    return stampsIn(await this.#reader.read(start, end - start), start)
  }

  readonly #leads = ({ isVideo }: Stamp): boolean => isVideo === this.#hasVideo
}

/** Where the sound goes on through a gap in the video, the clock is right. */
function isJump(before: Stamp, after: Stamp, all: readonly Stamp[]): boolean {
  const ticks = ticksBetween(before.decoded, after.decoded)
  if (ticks < LEAST_AHEAD) return ticks <= -LEAST_BACK
  return !all.some(
    ({ decoded }) => Math.abs(ticksBetween(before.decoded, decoded) - ticks / 2) < ticks / 4,
  )
}

/** @param earlier And `later`: the leading stream's stamps on each side, the nearest first. */
function jumpBetween(
  earlier: readonly Stamp[],
  later: readonly Stamp[],
  before: Stamp,
  after: Stamp,
): Jump {
  const reach = Math.min(
    TICKS_PER_SECOND,
    Math.abs(ticksBetween(before.decoded, after.decoded)) / 4,
  )
  const [old, fresh] = [around(earlier, before, reach), around(later, after, reach)]
  const shown = (stamps: Stamp[]): number[] =>
    stamps.slice(0, FRAMES_AT_JUMP).map((stamp) => stamp.shown)
  const frame = median(pairsOf(old).map(([a, b]) => ticksBetween(b.decoded, a.decoded)))
  return {
    before,
    after,
    mixed: [(old.at(-1) ?? before).position, (fresh.at(-1) ?? after).position],
    shift: Math.max(...shown(old)) + Math.max(1, frame) - Math.min(...shown(fresh)),
  }
}

function around(stamps: readonly Stamp[], nearest: Stamp, reach: number): Stamp[] {
  const far = stamps.findIndex(
    ({ decoded }) => Math.abs(ticksBetween(nearest.decoded, decoded)) > reach,
  )
  return stamps.slice(0, far === -1 ? undefined : far)
}

function pairsOf(stamps: readonly Stamp[]): [Stamp, Stamp][] {
  return stamps.slice(1).map((stamp, n) => [stamps[n] as Stamp, stamp])
}
