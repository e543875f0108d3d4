import { canonicalTag, primaryLanguage } from '../values/language-tag'
import { languageName } from './language-label'

/** Spellings from subtitle sites and releases that no standard has. */
const INFORMAL: Readonly<Record<string, string>> = {
  'pt-BR': 'pb,pob,ptbr,brazilian,brazilian portuguese,portuguese brazilian',
  'es-419': 'latino,latin american,latin american spanish,spanish latin american',
  'es-ES': 'castilian,castellano,european spanish',
  'fr-CA': 'canadian french,french canadian',
  'zh-Hans': 'chs,zhs,simplified chinese',
  'zh-Hant': 'cht,zht,traditional chinese',
  fa: 'farsi',
  ja: 'jp',
  nb: 'bokmal',
}
const REGIONAL = 'en-GB en-US es-419 es-ES es-MX fr-CA fr-FR pt-BR pt-PT zh-Hans zh-Hant'.split(' ')
/** Most words of three letters are some language's code, so only these are taken as one. */
const WITHOUT_SHORT_CODE = ['ast', 'ceb', 'ckb', 'fil', 'haw', 'yue']
const TAG_SHAPE = /^[a-z]{2,3}(?:[-_](?:hans|hant|latn|cyrl|arab))?(?:[-_](?:[a-z]{2}|\d{3}))?$/i
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz']

let tagsByName: ReadonlyMap<string, string> | undefined

/** The tag for a code such as `eng` or `pt_br`, if it names a known language. */
export function languageOfCode(code: string): string | undefined {
  const tag = TAG_SHAPE.test(code) ? canonicalTag(code) : undefined
  if (tag === undefined) return undefined
  const language = primaryLanguage(tag)
  const isUsual = language.length === 2 || WITHOUT_SHORT_CODE.includes(language)
  return isUsual && languageName(tag, 'en') ? tag : undefined
}

/** The tag for a language's name, in English or in itself. */
export function languageOfName(name: string): string | undefined {
  tagsByName ??= indexNames()
  return tagsByName.get(nameKey(name))
}

function indexNames(): Map<string, string> {
  const english = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })
  const shortCodes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
  const known = shortCodes.filter((code) => english.of(code) && canonicalTag(code) === code)
  const index = new Map<string, string>()
  for (const tag of [...known, ...WITHOUT_SHORT_CODE, ...REGIONAL]) {
    for (const name of [languageName(tag, 'en'), languageName(tag, tag)]) {
      if (name && !index.has(nameKey(name))) index.set(nameKey(name), tag)
    }
  }
  for (const [tag, names] of Object.entries(INFORMAL)) {
    for (const name of names.split(',')) index.set(nameKey(name), tag)
  }
  return index
}

function nameKey(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[^\p{L}\d]/gu, '')
    .toLowerCase()
}
