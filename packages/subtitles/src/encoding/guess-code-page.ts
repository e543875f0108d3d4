import { isomorphicDecode, isomorphicEncode, TextDecoder } from '@exodus/bytes/encoding.js'
import { chardet } from 'jschardet'
import { primaryLanguage } from '../language-tag'
import { CODE_PAGES, type CodePage } from './code-pages'
import { oddShare } from './oddities'

export interface Guess {
  readonly encoding: string
  /** A code page that reads the file otherwise, and fits almost as well. */
  readonly rival?: string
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
const ODDITY_PENALTY = 4
const LANGUAGE_WEIGHT = 3
const RIVAL_SHARE = 0.8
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
    return { page, text, score: (like + LEAST_LIKENESS) * plausibility(page, text, language) }
  })
  const best = readings.reduce((a, b) => (b.score > a.score ? b : a))
  const rival = readings
    .filter(({ text, score }) => text !== best.text && score > best.score * RIVAL_SHARE)
    .sort((a, b) => b.score - a.score)[0]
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

function likenessByModel(sample: Uint8Array, pages: readonly CodePage[]): Map<string, number> {
  const results = chardet.detectAll(sample, {
    // Its fallback must be among them, or it writes to the console.
    includeEncodings: ['cp1252', ...pages.map(({ model }) => model)],
    ignoreThreshold: true,
    compatNames: false,
  })
  // A result without a language is that fallback, and no measurement.
  const measured = results.filter(({ language }) => language !== null)
  return new Map(measured.map(({ encoding, confidence }) => [encoding ?? '', confidence]))
}

/** The models rule a code page out for one bad byte, as in a file that is cut off. */
function likenessOfSoundLines(page: CodePage, lines: readonly string[], text: string): number {
  const decoded = text.split('\n')
  const sound = lines.filter((_, at) => !/[\uFFFD\x80-\x9f]/.test(decoded[at] ?? ''))
  const damaged = lines.length - sound.length
  if (damaged === 0 || damaged > lines.length * DAMAGED_SHARE) return 0
  return likenessByModel(joined(sound), [page]).get(page.model) ?? 0
}

function plausibility(page: CodePage, text: string, language: string | undefined): number {
  const cleanness = (languages: readonly string[]): number =>
    Math.exp(-ODDITY_PENALTY * oddShare(text, languages))
  const unhinted = page.prior * cleanness(page.languages)
  if (language === undefined || !suits(page, language)) return unhinted
  return Math.max(unhinted, page.prior * LANGUAGE_WEIGHT * cleanness([primaryLanguage(language)]))
}

function suits({ name, languages }: CodePage, tag: string): boolean {
  const language = primaryLanguage(tag)
  if (language !== 'zh' || tag === language) return languages.includes(language)
  return name === (new Intl.Locale(tag).maximize().script === 'Hant' ? 'big5' : 'gb18030')
}
