import type { Recipe } from '../options/recipe'
import type { FrameworkResponse } from '../request'

// Any other type is a default that middleware set for all routes, and would stop playback.
const MEDIA = /^(video|audio)\//i

/** The recipe with what middleware has set, wherever the chain itself says nothing. */
export function inherit(recipe: Recipe, earlier: FrameworkResponse | undefined): Recipe {
  const cacheControl = earlier?.getHeader('cache-control')
  const contentType = earlier?.getHeader('content-type')
  const link = recipe.subtitles && earlier?.getHeader('link')
  if (cacheControl === undefined && contentType === undefined && !link) return recipe

  const { subtitles } = recipe
  return {
    ...recipe,
    cacheControl: recipe.cacheControl ?? cacheControl?.toString(),
    contentType:
      recipe.contentType ?? (MEDIA.test(`${contentType}`) ? `${contentType}` : undefined),
    subtitles:
      subtitles && link
        ? { ...subtitles, linkHeader: `${link}, ${subtitles.linkHeader}` }
        : subtitles,
  }
}
