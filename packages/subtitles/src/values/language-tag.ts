import { demand } from './checks'

/** The BCP 47 form of `eng`, `pt_br` and the like, or undefined for what is no tag. */
export function canonicalTag(text: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(text.replaceAll('_', '-'))[0]
  } catch {
    return undefined
  }
}

export function checkedTag(value: unknown, name: string): string {
  const tag = typeof value === 'string' ? canonicalTag(value) : undefined
  demand(tag !== undefined, name, 'a BCP 47 language tag, such as "en" or "pt-BR"')
  return tag
}

/** `pt` for `pt-BR`. */
export function primaryLanguage(tag: string): string {
  return tag.split('-')[0] ?? tag
}
