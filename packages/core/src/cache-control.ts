import type { Recipe } from './recipe'

// `no-transform` keeps compression middleware and proxies from re-encoding a range.
export const NEVER_STORED = 'no-store, no-transform'
const REVALIDATED = 'max-age=0, no-transform'

/** @param inherited What earlier middleware set, which holds unless the chain says otherwise. */
export function cacheControlFor(recipe: Recipe, status: number, inherited?: string): string {
  if (status >= 400) return NEVER_STORED
  const chosen = recipe.cacheControl ?? inherited
  if (!chosen) return REVALIDATED
  return /(^|,)\s*no-transform\s*(,|$)/i.test(chosen) ? chosen : `${chosen}, no-transform`
}
