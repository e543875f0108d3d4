import { unescape as percentDecode } from 'node:querystring'
import { setTimeout as delay } from 'node:timers/promises'
import type { Opening } from '../options/recipe'
import { decodePath } from '../request-path'
import type { Place } from '../sources/place'
import type { Doubts } from './live-streams'
import type { Outline } from './outline'

/** A playlist waits no longer for this. Only a long window in a large cache takes more. */
const PATIENCE_MS = 1000

/** Has the cache ask the origin again for each segment that is in doubt. It never rejects. */
export async function expireSegments(
  { targets, templatesBefore }: Doubts,
  { templates }: Outline,
  place: Place,
  { expire, report }: Opening,
): Promise<void> {
  const top = percentDecode(place.id).replace(/\/$/, '')
  function isOfEarlierStream(video: { source: string; validatedAt: Date }): boolean {
    const id = percentDecode(video.source)
    const isOlder = video.validatedAt.getTime() <= (templatesBefore ?? 0)
    return (
      isOlder &&
      id.startsWith(top) &&
      templates.some(({ paths }) => paths.test(id.slice(top.length)))
    )
  }

  const sources = targets.map(
    ({ rawPath, query }) => place.find(decodePath(rawPath), rawPath, query).source,
  )
  const work = Promise.all([
    sources.length > 0 && expire?.(sources),
    templatesBefore !== undefined && templates.length > 0 && expire?.(isOfEarlierStream),
  ])
  await Promise.race([work.catch(report), delay(PATIENCE_MS, undefined, { ref: false })])
}
