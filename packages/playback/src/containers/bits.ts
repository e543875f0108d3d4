/** Reads fields that are not whole bytes. Past the end it throws a `RangeError`. */
export class Bits {
  readonly #bytes: Buffer
  #position = 0

  constructor(bytes: Buffer) {
    this.#bytes = bytes
  }

  take(count: number): number {
    let value = 0
    for (const end = this.#position + count; this.#position < end; this.#position++) {
      const byte = this.#bytes.readUInt8(this.#position >> 3)
      value = 2 * value + ((byte >> (7 - (this.#position & 7))) & 1)
    }
    return value
  }

  /** An unsigned Exp-Golomb code. */
  golomb(): number {
    let zeros = 0
    while (this.take(1) === 0) zeros++
    return 2 ** zeros - 1 + this.take(zeros)
  }

  signedGolomb(): number {
    const code = this.golomb()
    return code % 2 ? (code + 1) / 2 : -code / 2
  }
}
