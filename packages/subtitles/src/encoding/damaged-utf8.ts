import { isomorphicDecode, isomorphicEncode, TextDecoder } from '@exodus/bytes/encoding.js'

/** One or two bytes between ASCII that do not even begin a UTF-8 character. */
const STRAY_BYTES = /(?<![\x80-\xff])(?![\xc2-\xf4][\x80-\xbf])[\x80-\xfe]{1,2}(?=[^\x80-\xff])/g

/**
 * Whether bytes that are not valid UTF-8 were meant as UTF-8. It counts whole runs of bytes above
 * ASCII: in a code page, part of a run often looks like UTF-8 by chance, and all of it seldom does.
 */
export function isDamagedUtf8(bytes: Uint8Array, hasMark: boolean): boolean {
  const tally = { inSoundRuns: hasMark ? 1 : 0, characters: 0, faults: 0 }
  for (let at = 0; at < bytes.length; at++) {
    let characters = 0
    let faults = 0
    while ((bytes[at] ?? 0) >= 0x80) {
      const length = sequenceLength(bytes, at)
      if (length > 0) characters++
      else if (length === 0) faults++
      at += Math.abs(length) || 1
    }
    if (faults === 0) tally.inSoundRuns += characters
    tally.characters += characters
    tally.faults += faults
  }
  const { inSoundRuns, characters, faults } = tally
  if (faults === 0) return characters > 0 || hasMark
  return inSoundRuns >= faults || characters >= 4 * faults
}

/** The length of the character at `at`: 0 if it is invalid, and negative if it is cut short. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0
  if (lead < 0xc2 || lead > 0xf4) return 0
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  for (let next = 1; next < length; next++) {
    const byte = bytes[at + next]
    if (byte === undefined) return -next
    if (byte >> 6 !== 0b10) return 0
  }
  return length
}

/** Stray bytes mostly come from typing an accent or a quote in an editor set to windows-1252. */
export function decodeDamagedUtf8(bytes: Uint8Array): string {
  const [western, utf8] = [new TextDecoder('windows-1252'), new TextEncoder()]
  const mended = isomorphicDecode(bytes).replace(STRAY_BYTES, (stray) =>
    isomorphicDecode(utf8.encode(western.decode(isomorphicEncode(stray)))),
  )
  return new TextDecoder().decode(isomorphicEncode(mended))
}
