import type { Source } from '@vs/range'
import type { Claims } from '@vs/tokens'
import { isOnlyForFileAbove } from '../guards/protection'
import type { Opening } from '../options/recipe'
import type { Made } from '../paths-below'
import { cacheOf, expiryOf, throughCache } from '../sources/through-cache'
import type { Exchange } from './exchange'
import { LazyHint } from './lazy-hint'

/** Opens what an admitted request is for. The exchange holds it from then on. */
export async function openContent(exchange: Exchange, claims: Claims | undefined): Promise<Made> {
  const { reader, below, asPlaylist, openListing, source: own } = exchange.recipe
  const read = reader?.(own, (any) => throughCache(any, exchange)) ?? throughCache(own, exchange)
  const real = asPlaylist?.(read, openingOf(exchange, claims)) ?? read
  const source = below ? below.orMade(real, openingOf(exchange, claims)) : real
  const content = await (openListing?.(exchange.request) ??
    source.open(source.local ? undefined : new LazyHint(exchange)))
  exchange.hold(() => content.close())
  return content
}

function openingOf(exchange: Exchange, claims: Claims | undefined): Opening {
  const { recipe, request } = exchange
  return {
    request,
    claims,
    isLimited: recipe.limiting?.options.enabled === true,
    expire: expiryOf(recipe),
    isOnlyForFile: isOnlyForFileAbove(claims, recipe),
    cache: cacheOf(recipe),
    ttl: recipe.caching?.fresh ? 0 : recipe.caching?.ttl,
    cached: (source: Source): Source => throughCache(source, exchange),
    report: (error: unknown): void => void exchange.report(error),
  }
}
