import { matchesStrongly, matchesWeakly } from './entity-tag'
import type { ContentInfo } from './source'

/** Whether two looks at a source saw one version. `unknown` when they share no validator. */
export function compareVersions(a: ContentInfo, b: ContentInfo): 'same' | 'different' | 'unknown' {
  if (a.size !== undefined && b.size !== undefined && a.size !== b.size) return 'different'
  if (a.etag && b.etag) {
    // A strong tag outranks the date, which copies of one file need not share.
    if (matchesStrongly(a.etag, b.etag)) return 'same'
    if (!matchesWeakly(a.etag, b.etag)) return 'different'
  }
  if (a.lastModified && b.lastModified) {
    return a.lastModified.getTime() === b.lastModified.getTime() ? 'same' : 'different'
  }
  return a.etag && b.etag ? 'same' : 'unknown'
}
