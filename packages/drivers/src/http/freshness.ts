import { parse } from '@tusbar/cache-control'
import { type Freshness, parseHttpDate } from '@vs/range'

type Header = (name: string) => string | undefined

const DIRECTIVE = /(?:[^,"]|"[^"]*")+/g
/** In seconds. Servers round their `Date` down, and use one for a whole second. */
const DATE_SLACK = 2

/** What an answer's headers allow a shared cache, by RFC 9111. */
export function freshnessOf(header: Header): Freshness {
  const text = header('cache-control') ?? ''
  const said = parse(text)
  // One by one as well, since of a directive that is repeated the strictest holds (4.2.1).
  const each = (text.match(DIRECTIVE) ?? []).map((directive) => parse(directive))
  const least = (name: 'maxAge' | 'sharedMaxAge'): number | undefined =>
    each.flatMap((one) => one[name] ?? []).sort((a, b) => a - b)[0]
  // With a list of fields, these two hold only for those fields, which we do not pass on (5.2.2).
  const isPrivate = each.some((one) => one.private && !one.privateFields?.length)
  const needsAsking = each.some((one) => one.noCache && !one.noCacheFields?.length)
  const isVaried = /(^|,)\s*\*\s*(,|$)/.test(header('vary') ?? '')
  const total = needsAsking
    ? 0
    : (least('sharedMaxAge') ?? least('maxAge') ?? unparsed(text, header))
  const age = Math.max(ageOf(header), apparentAgeOf(header))
  const isStrict =
    needsAsking || said.mustRevalidate || said.proxyRevalidate || said.sharedMaxAge != null
  return {
    noStore: said.noStore || isPrivate || isVaried || undefined,
    lifetime: total === undefined ? undefined : Math.max(0, total - age),
    staleFor: isStrict ? 0 : (said.staleIfError ?? undefined),
  }
}

export function ageOf(header: Header): number {
  return Number(/^\s*(\d+)\s*(,|$)/.exec(header('age') ?? '')?.[1] ?? 0)
}

/** A cache on the way may have held the answer without saying so (4.2.3). */
function apparentAgeOf(header: Header): number {
  const now = Date.now()
  return Math.floor((now - (parseHttpDate(header('date'), now) ?? now)) / 1000) - DATE_SLACK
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
