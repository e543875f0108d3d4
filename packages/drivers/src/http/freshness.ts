import { parse } from '@tusbar/cache-control'
import { type Freshness, parseHttpDate } from '@vs/range'

type Header = (name: string) => string | undefined

/** What an answer's headers allow a shared cache, by RFC 9111. */
export function freshnessOf(header: Header): Freshness {
  const text = header('cache-control') ?? ''
  const said = parse(text)
  // With a list of fields, these two hold only for those fields, which we do not pass on (5.2.2).
  const isPrivate = said.private && !said.privateFields?.length
  const needsAsking = said.noCache && !said.noCacheFields?.length
  const isVaried = /(^|,)\s*\*\s*(,|$)/.test(header('vary') ?? '')
  const total = needsAsking ? 0 : (said.sharedMaxAge ?? said.maxAge ?? unparsed(text, header))
  const isStrict =
    needsAsking || said.mustRevalidate || said.proxyRevalidate || said.sharedMaxAge != null
  return {
    noStore: said.noStore || isPrivate || isVaried || undefined,
    lifetime: total === undefined ? undefined : Math.max(0, total - ageOf(header)),
    staleFor: isStrict ? 0 : (said.staleIfError ?? undefined),
  }
}

export function ageOf(header: Header): number {
  return Number(/^\s*(\d{1,10})\s*(,|$)/.exec(header('age') ?? '')?.[1] ?? 0)
}

/** A lifetime that cannot be read has already ended (4.2.1 and 5.3). */
function unparsed(cacheControl: string, header: Header): number | undefined {
  if (/(^|[\s,])(max-age|s-maxage)\b/i.test(cacheControl)) return 0
  const expires = header('expires')
  if (expires === undefined) return undefined
  // By the origin's own clock, which need not agree with ours.
  const now = parseHttpDate(header('date'), Date.now()) ?? Date.now()
  return ((parseHttpDate(expires, now) ?? now) - now) / 1000
}
