const START_CODE = Buffer.of(0, 0, 1)

/** Transport streams mark each NAL unit with a start code, and MP4 with its length. */
export function withLengthPrefixes(annexB: Uint8Array): Buffer {
  return Buffer.concat(
    nalUnitsOf(annexB).flatMap((unit) => {
      const length = Buffer.alloc(4)
      length.writeUInt32BE(unit.length)
      return [length, unit]
    }),
  )
}

/** @param lengthSize The bytes of each unit's length. Without it, the units have start codes. */
export function nalUnitsOf(frame: Uint8Array, lengthSize?: number): Buffer[] {
  const bytes = Buffer.from(frame.buffer, frame.byteOffset, frame.length)
  if (!lengthSize) return unitsAfterStartCodes(bytes)
  const units: Buffer[] = []
  for (let at = lengthSize; at < bytes.length; ) {
    const end = at + bytes.readUIntBE(at - lengthSize, lengthSize)
    if (end === at) break
    units.push(bytes.subarray(at, end))
    at = end + lengthSize
  }
  return units
}

function unitsAfterStartCodes(bytes: Buffer): Buffer[] {
  const units: Buffer[] = []
  for (let code = bytes.indexOf(START_CODE); code !== -1; ) {
    const start = code + START_CODE.length
    code = bytes.indexOf(START_CODE, start)
    let end = code === -1 ? bytes.length : code
    // No unit ends in zero: these belong to the next start code.
    while (end > start && bytes[end - 1] === 0) end--
    if (end > start) units.push(bytes.subarray(start, end))
  }
  return units
}

/** The bare AAC frames of an ADTS stream (ISO/IEC 13818-7 section 6.2). */
export function adtsFrames(adts: Uint8Array): Buffer[] {
  return splitAdts(Buffer.from(adts.buffer, adts.byteOffset, adts.length)).frames
}

/** The same, for a stream that comes in chunks. */
export async function* adtsFramesIn(adts: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0)
  for await (const chunk of adts) {
    const { frames, rest } = splitAdts(Buffer.concat([held, chunk]))
    held = rest
    yield* frames
  }
}

function splitAdts(bytes: Buffer): { frames: Buffer[]; rest: Buffer } {
  const frames: Buffer[] = []
  let at = 0
  while (at + 7 <= bytes.length) {
    const headerLength = bytes.readUInt8(at + 1) & 1 ? 7 : 9
    const length = (bytes.readUIntBE(at + 3, 3) >> 5) & 0x1fff
    if (length < headerLength || at + length > bytes.length) break
    frames.push(bytes.subarray(at + headerLength, at + length))
    at += length
  }
  return { frames, rest: bytes.subarray(at) }
}
