import { type ByteRange, type Content, readParts, SourceError } from '@vs/range'
import { ignore, toDiskCacheError } from '../disk-cache-error'
import type { Entry } from '../entries/entry'
import { adoptGrowth } from './growth'
import type { SpareContent } from './opened'
import { notTheVideo } from './refusals'
import { isVersionOf, lacksSample, sampleOf } from './version-check'
import type { Visit } from './visit'

const LATEST_BYTES = 256

/** Exactly these bytes of the entry's version. If the origin has another, the entry is dropped. */
export async function* readOrigin(
  visit: Visit,
  entry: Entry,
  range: ByteRange,
  signal: AbortSignal,
  spare: SpareContent | undefined,
): AsyncGenerator<Uint8Array> {
  let position = range.start
  const open = (leastSize: number): Promise<Content> =>
    openVersion(visit, entry, { start: position, end: range.end, signal }, leastSize)
  let content = spare?.takeFor(range)

  async function* rest(of: Content): AsyncGenerator<Uint8Array> {
    for await (const chunk of readParts(of, [{ start: position, end: range.end }], signal)) {
      if (lacksSample(entry)) entry.sample = sampleOf(chunk, position)
      position += chunk.length
      const bytes = Buffer.from(chunk.subarray(-LATEST_BYTES))
      entry.latest.set(range, { start: position - bytes.length, bytes })
      yield chunk
    }
  }

  try {
    while (position <= range.end) {
      const current: Content = content ?? (await open(0))
      content = current
      try {
        yield* rest(current)
      } catch (error) {
        // A source that had to ask again takes a recording that has grown meanwhile for a new file.
        if (!SourceError.is(error, 'changed')) throw error
        await current.close().catch(ignore)
        content = await open((current.size ?? Infinity) + 1).catch(() => Promise.reject(error))
      }
    }
  } catch (error) {
    if (SourceError.is(error, 'changed') || SourceError.is(error, 'not_found')) {
      await visit.catalog.drop(entry).catch((cause) => visit.report(toDiskCacheError(cause)))
    }
    throw error
  } finally {
    entry.latest.delete(range)
    await content?.close().catch(ignore)
  }
}

/** The origin's content, if it is the entry's version or that with more at its end. */
async function openVersion(
  visit: Visit,
  entry: Entry,
  hint: ByteRange & { readonly signal: AbortSignal },
  leastSize: number,
): Promise<Content> {
  const askedAt = Date.now()
  const content = await visit.source.open(hint)
  const { size = 0 } = content
  const isSame = (): Promise<boolean> => isVersionOf(entry, content, visit)
  const hasGrown = async (current: Entry | undefined): Promise<boolean> =>
    // Another reader may have found that out meanwhile.
    current === entry && ((await isSame()) || adoptGrowth(entry, content, visit))
  try {
    if (content.storable === false) throw notTheVideo(visit)
    const isLonger = size > entry.record.size
    if (
      size >= leastSize &&
      (await (isLonger ? visit.catalog.change(visit.key, hasGrown) : isSame()))
    ) {
      return content
    }
    // The entry has meanwhile followed a later answer than this one.
    if (size < entry.record.size && (entry.record.grewAt ?? 0) > askedAt) {
      await content.close()
      return await openVersion(visit, entry, hint, leastSize)
    }
    throw new SourceError('changed', `${visit.source.id} changed after a part of it was cached`)
  } catch (error) {
    await content.close().catch(ignore)
    throw error
  }
}
