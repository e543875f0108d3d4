import type { Content } from '@vs/range'
import type { Recipe } from '../options/recipe'

// `no-transform` keeps compression middleware and proxies from re-encoding a range.
export const NEVER_STORED = 'no-store, no-transform'
const REVALIDATED = 'max-age=0, no-transform'
const PRIVATE = `private, ${REVALIDATED}`

// A directive, whose value may be a quoted list.
const DIRECTIVE = /[^\s,"]+(?:"[^"]*")?/g
const AGE = /^(max-age|s-maxage)="?(\d+)"?$/i
const ABOUT_SHARED_CACHES = /^(public|private|s-maxage)\b/i

export function cacheControlFor(
  recipe: Recipe,
  status: number,
  chosen: string | undefined,
): string {
  if (status >= 400) return NEVER_STORED
  if (!chosen) return recipe.protection ? PRIVATE : REVALIDATED
  const value = recipe.protection ? madePrivate(chosen) : chosen
  return /(^|,)\s*no-transform\s*(,|$)/i.test(value) ? value : `${value}, no-transform`
}

/** What was chosen, less what would have a cache keep this content for longer than it holds. */
export function fittedTo(
  { freshness, size }: Content,
  { caching, asPlaylist }: Recipe,
  chosen: string | undefined,
): string | undefined {
  if (!freshness) return chosen
  // A mount's `maxAge` is for all its files, and so cannot know better than the origin of one.
  if (asPlaylist && freshness.noStore && caching?.ttl === undefined) return 'no-store'
  const life = asPlaylist && size === 0 ? 0 : freshness.live
  if (life === undefined) return chosen
  return chosen
    ?.match(DIRECTIVE)
    ?.filter((directive) => directive.toLowerCase() !== 'immutable')
    .map((directive) =>
      directive.replace(AGE, (whole, name, age) => (age > life ? `${name}=0` : whole)),
    )
    .join(', ')
}

/** A shared cache would hand the video to viewers who have no token. */
function madePrivate(value: string): string {
  const kept = value.match(DIRECTIVE)?.filter((directive) => !ABOUT_SHARED_CACHES.test(directive))
  return ['private', ...(kept ?? [])].join(', ')
}
