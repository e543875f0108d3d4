const START_CODE = Buffer.of(0, 0, 1)

/** Transport streams mark each NAL unit with a start code, and MP4 with its length. */
export function withLengthPrefixes(annexB: Uint8Array): Buffer {
  const bytes = Buffer.from(annexB.buffer, annexB.byteOffset, annexB.length)
  const parts: Buffer[] = []
  for (let code = bytes.indexOf(START_CODE); code !== -1; ) {
    const start = code + START_CODE.length
    code = bytes.indexOf(START_CODE, start)
    let end = code === -1 ? bytes.length : code
    // No unit ends in zero: these belong to the next start code.
    while (end > start && bytes[end - 1] === 0) end--
    if (end === start) continue
    const length = Buffer.alloc(4)
    length.writeUInt32BE(end - start)
    parts.push(length, bytes.subarray(start, end))
  }
  return Buffer.concat(parts)
}

/** The bare AAC frames of an ADTS stream (ISO/IEC 13818-7 section 6.2). */
export function adtsFrames(adts: Uint8Array): Buffer[] {
  const bytes = Buffer.from(adts.buffer, adts.byteOffset, adts.length)
  const frames: Buffer[] = []
  for (let at = 0; at + 7 <= bytes.length; ) {
    const headerLength = bytes.readUInt8(at + 1) & 1 ? 7 : 9
    const length = (bytes.readUIntBE(at + 3, 3) >> 5) & 0x1fff
    if (length < headerLength) break
    frames.push(bytes.subarray(at + headerLength, at + length))
    at += length
  }
  return frames
}
