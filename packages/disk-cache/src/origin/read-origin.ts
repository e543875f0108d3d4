import { type ByteRange, readParts, SourceError } from '@vs/range'
import { ignore, toDiskCacheError } from '../disk-cache-error'
import type { Entry } from '../entries/entry'
import type { SpareContent } from './opened'
import { notTheVideo } from './refusals'
import { isVersionOf, lacksSample, sampleOf } from './version-check'
import type { Visit } from './visit'

/** Exactly these bytes of the entry's version. If the origin has another, the entry is dropped. */
export async function* readOrigin(
  visit: Visit,
  entry: Entry,
  range: ByteRange,
  signal: AbortSignal,
  spare: SpareContent | undefined,
): AsyncGenerator<Uint8Array> {
  const verified = spare?.takeFor(range)
  let content = verified
  try {
    content ??= await visit.source.open({ ...range, signal })
    if (content.storable === false) throw notTheVideo(visit)
    if (!verified && !(await isVersionOf(entry, content, visit))) {
      throw new SourceError('changed', `${visit.source.id} changed after a part of it was cached`)
    }
    for await (const chunk of readParts(content, [range], signal)) {
      if (lacksSample(entry)) entry.sample = sampleOf(chunk, range.start)
      yield chunk
    }
  } catch (error) {
    if (SourceError.is(error, 'changed') || SourceError.is(error, 'not_found')) {
      await visit.catalog.drop(entry).catch((cause) => visit.report(toDiskCacheError(cause)))
    }
    throw error
  } finally {
    await content?.close().catch(ignore)
  }
}
