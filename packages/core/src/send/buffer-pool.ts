const KiB = 1024
const MiB = 1024 * KiB

const SMALLEST = 4 * KiB
const MOST_IDLE_BYTES_PER_SIZE = 16 * MiB

/** Read buffers, reused so that sending costs no allocation, page faults or garbage. */
class BufferPool {
  /** The bytes in buffers that are being filled, or that a socket has not yet taken. */
  bytesOut = 0
  readonly #idleBySize = new Map<number, Buffer[]>()

  /** A buffer for about `wanted` bytes: it may be larger or, in a crowd, smaller. */
  take(wanted: number): Buffer {
    const size = Math.min(sizeFor(wanted), this.#largestAffordable())
    this.bytesOut += size
    return this.#idleBySize.get(size)?.pop() ?? Buffer.allocUnsafeSlow(size)
  }

  /** For bytes that users' code will see: at most `wanted`, and never reused. `forget` it once sent. */
  takeNew(wanted: number): Buffer {
    const size = Math.min(wanted, this.#largestAffordable())
    this.bytesOut += size
    return Buffer.allocUnsafeSlow(size)
  }

  /** Only for a buffer that nothing else refers to any more. */
  reuse(buffer: Buffer): void {
    this.forget(buffer)
    const idle = this.#idleBySize.get(buffer.length)
    if (!idle) this.#idleBySize.set(buffer.length, [buffer])
    else if (idle.length * buffer.length < MOST_IDLE_BYTES_PER_SIZE) idle.push(buffer)
  }

  /** For a buffer that a user or a dying socket may still refer to: it is left to the garbage collector. */
  forget(buffer: Buffer): void {
    this.bytesOut -= buffer.length
  }

  /** Each paused viewer pins one buffer, so reads shrink as more of them are out. */
  #largestAffordable(): number {
    if (this.bytesOut < 10 * MiB) return Infinity
    return this.bytesOut < 14 * MiB ? 64 * KiB : 32 * KiB
  }
}

function sizeFor(wanted: number): number {
  return wanted <= SMALLEST ? SMALLEST : 2 ** (32 - Math.clz32(wanted - 1))
}

export const bufferPool: BufferPool = new BufferPool()
