/**
 * Bytes that spell their own offsets, so that a misplaced one shows. Each 8 bytes hold their
 * offset and then `version`, which tells apart two files of one size.
 */
export function spelledBytes(size: number, version = 0): Buffer {
  const words = new Uint32Array(Math.ceil(size / 8) * 2)
  for (let index = 0; index < words.length; index += 2) {
    words[index] = index * 4
    words[index + 1] = version
  }
  return Buffer.from(words.buffer, 0, size)
}
