import { SubtitleError } from '../values/subtitle-error'
import type { Cue } from '../values/track'

export const MOST_BYTES: number = 32 * 2 ** 20
/** V8 hashes a string of over 16 KiB by its length alone, so a map of such keys takes quadratic time. */
export const LONGEST_KEY = 8192
/** Its timing line, and the line breaks around it. */
const CUE_OVERHEAD = 32

/** What a name from the file is looked up by. */
export function keyOfName(name: string): string {
  return name.slice(0, LONGEST_KEY)
}

/** A film has some thousands, and each costs a kilobyte of memory. */
export function mostElements(maxBytes: number): number {
  return Math.max(50_000, Math.floor(maxBytes / 40))
}

/** Escapes, tags and repeats can make a result many times the size of its file. */
export function checkResultSize(cues: readonly Cue[], maxBytes: number): void {
  const most = Math.max(2 ** 20, 4 * maxBytes)
  const size = cues.reduce((sum, { text }) => sum + text.length + CUE_OVERHEAD, 0)
  if (size > most) throw tooLarge(`The cues come to over ${most} characters`, maxBytes)
}

export function tooLarge(finding: string, maxBytes: number): SubtitleError {
  const reason = maxBytes === MOST_BYTES ? 'the most that is read' : 'the most that maxBytes allows'
  return new SubtitleError('too_large', `${finding}, ${reason}`)
}
