import { ALPHABETS } from './code-pages'

const BEYOND_ASCII = /[^\0-\x7f]/gu
const LATIN_LETTER = /(?![a-zªº])\p{Script=Latin}/giu
/** What text in the wrong code page is full of, and real text seldom has. */
const ODDITY = new RegExp(
  [
    // No character at all, or box drawing.
    String.raw`[\x80-\x9f\uFFFD\p{Co}\u2500-\u259f¤¦¨¬¯¶¸ˇ˘˙˛˝ˆ˜ƒ†‡‰\uFF61-\uFF9F]`,
    // A symbol in a word.
    String.raw`(?<=\p{L})[±¹³¼½¾×÷§©£¥¢µ‹›‚„¡¿«»•™®](?=\p{L})`,
    String.raw`(?<=\p{L})[±¹¼¾§©£¥¢]|[±¹³¾®](?=\p{L})`,
    // A capital after a small letter.
    String.raw`(?<=\p{Ll})(?![A-Z])\p{Lu}|(?<=(?![a-z])\p{Ll})[A-Z](?=\p{Ll})`,
    // Two alphabets in one word.
    String.raw`(?<=[A-Za-z])[\u0370-\u06ff\u0e00-\u0e7f]|[\u0370-\u06ff\u0e00-\u0e7f](?=[A-Za-z])`,
    // A lone ideograph or syllable that has swallowed part of a Latin word.
    String.raw`(?<=[A-Za-z])[\u3400-\ud7af](?![\u3000-\ud7af\uff00-\uffef])`,
    String.raw`(?<![\u3000-\ud7af\uff00-\uffef])[\u3400-\ud7af](?=[a-z])`,
    // A mark with nothing to sit on.
    String.raw`(?<![\p{L}\p{M}])\p{M}|(?<![aăâeêioôơuưyAĂÂEÊIOÔƠUƯY])[\u0300-\u0323]`,
  ].join('|'),
  'gu',
)

/** The share of the characters beyond ASCII that no text in one of `languages` would have. */
export function oddShare(text: string, languages: readonly string[]): number {
  const odd = (text.match(ODDITY)?.length ?? 0) + fewestForeignLetters(text, languages)
  return odd && Math.min(1, odd / (text.match(BEYOND_ASCII)?.length ?? 1))
}

function fewestForeignLetters(text: string, languages: readonly string[]): number {
  const alphabets = languages.flatMap((language) => ALPHABETS[language] ?? [])
  if (alphabets.length === 0) return 0
  const letters = text.match(LATIN_LETTER) ?? []
  const foreignTo = (alphabet: string): number => {
    const own = new Set(alphabet + alphabet.toUpperCase())
    return letters.filter((letter) => !own.has(letter)).length
  }
  return Math.min(...alphabets.map(foreignTo))
}
