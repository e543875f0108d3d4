import { checkedTag } from '../values/language-tag'

/**
 * The name of a language in that language, as a menu of tracks shows it. A tag that the runtime
 * has no name for is its own label.
 *
 * @example
 * languageLabel('pt-BR') // 'Português (Brasil)'
 */
export function languageLabel(language: string): string {
  const tag = checkedTag(language, 'language')
  const [first = '', ...rest] = languageName(tag, tag) ?? []
  if (first === '') return tag
  // Georgian has capitals in Unicode, but does not start words with them.
  const initial = /\p{Script=Georgian}/u.test(first) ? first : first.toLocaleUpperCase(tag)
  return initial + rest.join('')
}

export function languageName(tag: string, inLanguage: string): string | undefined {
  const options = { type: 'language', fallback: 'none', languageDisplay: 'standard' } as const
  // English comes second so that the result never depends on the machine's own locale.
  return new Intl.DisplayNames([inLanguage, 'en'], options).of(new Intl.Locale(tag).baseName)
}
