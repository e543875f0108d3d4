import type { Recipe } from '../options/recipe'

// `no-transform` keeps compression middleware and proxies from re-encoding a range.
export const NEVER_STORED = 'no-store, no-transform'
const REVALIDATED = 'max-age=0, no-transform'
const PRIVATE = `private, ${REVALIDATED}`

// A directive, whose value may be a quoted list.
const DIRECTIVE = /[^\s,"]+(?:"[^"]*")?/g
const ABOUT_SHARED_CACHES = /^(public|private|s-maxage)\b/i

export function cacheControlFor(
  recipe: Recipe,
  status: number,
  chosen: string | undefined = recipe.cacheControl,
): string {
  if (status >= 400) return NEVER_STORED
  if (!chosen) return recipe.protection ? PRIVATE : REVALIDATED
  const value = recipe.protection ? madePrivate(chosen) : chosen
  return /(^|,)\s*no-transform\s*(,|$)/i.test(value) ? value : `${value}, no-transform`
}

/** A shared cache would hand the video to viewers who have no token. */
function madePrivate(value: string): string {
  const kept = value.match(DIRECTIVE)?.filter((directive) => !ABOUT_SHARED_CACHES.test(directive))
  return ['private', ...(kept ?? [])].join(', ')
}
