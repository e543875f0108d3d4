/** Containers hold ISO 639-2 codes such as `ger`, and players want BCP 47, such as `de`. */
export function languageTag(code: string | undefined): string | undefined {
  try {
    const [tag] = Intl.getCanonicalLocales(code ?? [])
    return tag === 'und' ? undefined : tag
  } catch {
    return undefined
  }
}
