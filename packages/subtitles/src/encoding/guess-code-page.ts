import { isomorphicDecode, isomorphicEncode, TextDecoder } from '@exodus/bytes/encoding.js'
import { chardet } from 'jschardet'
import { primaryLanguage } from '../values/language-tag'
import { CODE_PAGES, type CodePage, LANGUAGE_PRIORS } from './code-pages'
import { cleanness, survey } from './oddities'

export interface Guess {
  readonly encoding: string
  /** A code page that reads the file otherwise, and fits almost as well. */
  readonly rival?: string
}

/** How much a reading's letter pairs are like those of the nearest language. */
interface Likeness {
  readonly confidence: number
  readonly language: string | null
}

interface Reading {
  readonly page: CodePage
  readonly text: string
  readonly score: number
}

const SAMPLE_LENGTH = 16_384
/** ASCII kept on each side of other bytes. More would weigh markup, and not the language. */
const CONTEXT_LENGTH = 40
/** Lets a reading that the models rule out still win by its alphabet and the language. */
const LEAST_LIKENESS = 0.02
/** For the language that the caller gave, and for one that the models did not find. */
const GIVEN_LANGUAGE_WEIGHT = 3
const UNLIKELY_LANGUAGE_WEIGHT = 0.75
const RIVAL_SHARE = 0.8
/** A best score below this rests on a few rare letters, so a weaker rival still counts. */
const WEAK_SCORE = 0.06
const RIVAL_SHARE_OF_WEAK = 0.3
/** Up to this share of a file's lines may be damaged without ruling out its code page. */
const DAMAGED_SHARE = 0.25

/**
 * Reads a sample in every code page, and scores each reading by how much its letter pairs are like
 * a language's, how few oddities it has, and how common the code page is.
 */
export function guessCodePage(bytes: Uint8Array, language: string | undefined): Guess {
  const lines = sampleLines(bytes)
  const sample = joined(lines)
  const likeness = likenessByModel(sample, CODE_PAGES)

  const readings = CODE_PAGES.map((page): Reading => {
    const text = new TextDecoder(page.name).decode(sample)
    const like = likeness.get(page.model) ?? likenessOfSoundLines(page, lines, text)
    const fit = languageFit(page, text, like?.language, language)
    return { page, text, score: ((like?.confidence ?? 0) + LEAST_LIKENESS) * fit * page.prior }
  })
  const best = readings.reduce((a, b) => (b.score > a.score ? b : a))
  const least = best.score * (best.score < WEAK_SCORE ? RIVAL_SHARE_OF_WEAK : RIVAL_SHARE)
  const rival = readings
    .filter(({ text, score }) => text !== best.text && score > least)
    .sort((a, b) => b.score - a.score)[0]
  // Code pages that agree on a sample may still differ on the rest of the file.
  const usual = readings.find(({ text }) => text === best.text) ?? best
  const isWhollySampled = sample.length < SAMPLE_LENGTH
  return { encoding: (isWhollySampled ? usual : best).page.name, rival: rival?.page.name }
}

/** The stretches that have bytes beyond ASCII, with one character for each byte. */
function sampleLines(bytes: Uint8Array): string[] {
  const lines: string[] = []
  let room = SAMPLE_LENGTH
  let sampled = 0
  for (let at = 0; at < bytes.length && room > 0; at++) {
    if ((bytes[at] ?? 0) < 0x80) continue
    let start = at
    while (start > Math.max(sampled, at - CONTEXT_LENGTH) && !isBoundary(bytes[start - 1])) start--
    let lastHigh = at
    while (!isBoundary(bytes[at]) && at - lastHigh < CONTEXT_LENGTH && at - start < SAMPLE_LENGTH) {
      if ((bytes[at] ?? 0) >= 0x80) lastHigh = at
      at++
    }
    lines.push(isomorphicDecode(bytes.subarray(start, at)))
    room -= at - start + 1
    sampled = at
  }
  return lines
}

/** Control characters and angle brackets are never part of a longer character. */
function isBoundary(byte: number | undefined): boolean {
  return byte === undefined || byte < 0x20 || byte === 0x3c || byte === 0x3e
}

function joined(lines: readonly string[]): Uint8Array {
  return isomorphicEncode(`${lines.join('\n')}\n`)
}

function likenessByModel(sample: Uint8Array, pages: readonly CodePage[]): Map<string, Likeness> {
  const results = chardet.detectAll(sample, {
    // Its fallback must be among them, or it writes to the console.
    includeEncodings: ['cp1252', ...pages.map(({ model }) => model)],
    ignoreThreshold: true,
    compatNames: false,
  })
  // A result without a language is that fallback, and no measurement.
  const measured = results.filter(({ language }) => language !== null)
  return new Map(measured.map((result) => [result.encoding ?? '', result]))
}

/** The models rule a code page out for one bad byte, as in a file that is cut off. */
function likenessOfSoundLines(
  page: CodePage,
  lines: readonly string[],
  text: string,
): Likeness | undefined {
  const decoded = text.split('\n')
  const sound = lines.filter((_, at) => !/[\uFFFD\x80-\x9f]/.test(decoded[at] ?? ''))
  const damaged = lines.length - sound.length
  if (damaged === 0 || damaged > lines.length * DAMAGED_SHARE) return undefined
  return likenessByModel(joined(sound), [page]).get(page.model)
}

/** How well a reading suits the best of its code page's languages. */
function languageFit(page: CodePage, text: string, found?: string | null, given?: string): number {
  const surveyed = survey(text)
  const wanted = given && suits(page, given) ? primaryLanguage(given) : undefined
  const weightOf = (language: string): number => {
    if (language === wanted) return GIVEN_LANGUAGE_WEIGHT
    const isLikely = language === found || !page.languages.includes(found ?? '')
    return (isLikely ? 1 : UNLIKELY_LANGUAGE_WEIGHT) * (LANGUAGE_PRIORS[language] ?? 1)
  }
  return Math.max(...page.languages.map((one) => weightOf(one) * cleanness(surveyed, one)))
}

function suits({ name, languages }: CodePage, tag: string): boolean {
  const language = primaryLanguage(tag)
  if (language !== 'zh' || tag === language) return languages.includes(language)
  return name === (new Intl.Locale(tag).maximize().script === 'Hant' ? 'big5' : 'gb18030')
}
