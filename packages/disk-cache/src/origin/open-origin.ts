import { type Content, type OpenHint, SourceError } from '@vs/range'
import { ignore, toDiskCacheError } from '../disk-cache-error'
import { Entry } from '../entries/entry'
import type { VideoRecord } from '../entries/video-record'
import { newVersion } from '../folder/file-names'
import { type Opened, SpareContent } from './opened'
import { isWithdrawn, notTheVideo } from './refusals'
import { compareValidators, isVersionOf } from './version-check'
import type { Visit } from './visit'

interface Question {
  readonly known: Entry | undefined
  readonly askedAt: number
  /** None of the answer's bytes will be used. */
  readonly isProbe: boolean
}

const LONGEST_SOURCE_ID = 500

/** Asks the origin, and brings the video's record into line with its answer. */
export async function openOrigin(
  visit: Visit,
  known: Entry | undefined,
  hint: OpenHint,
  isProbe = false,
): Promise<Opened> {
  const askedAt = Date.now()
  const content = await visit.source.open(hint).catch(async (error: unknown) => {
    if (known && mustGo(known, error, visit)) await visit.catalog.drop(known).catch(reportTo(visit))
    throw error
  })
  const spare = new SpareContent(content, hint.start)
  if (content.storable === false) {
    if (!known) return { entry: undefined, spare }
    await content.close().catch(ignore)
    throw notTheVideo(visit)
  }
  const entry = await visit.catalog
    .change(visit.key, (current) => adopt(visit, content, current, { known, askedAt, isProbe }))
    .catch(reportTo(visit))
  return { entry, spare }
}

function mustGo(entry: Entry, error: unknown, visit: Visit): boolean {
  // One viewer's link that has expired must not cost all the others a fresh copy.
  const mayBeTheLink = visit.hasCustomKey && !SourceError.is(error, 'not_found')
  return isWithdrawn(error) && (!mayBeTheLink || secondsLeft(entry, visit) <= 0)
}

export function secondsLeft({ record }: Entry, { ttl }: Visit): number {
  const age = (Date.now() - record.validatedAt) / 1000
  // The clock has been set back, so the true age is unknown.
  return age < 0 ? 0 : ttl - age
}

async function adopt(
  visit: Visit,
  content: Content,
  current: Entry | undefined,
  { known, askedAt, isProbe }: Question,
): Promise<Entry | undefined> {
  const { catalog, key, maxDisk } = visit
  if (current) {
    const isNewerThanAnswer = current !== known && current.record.validatedAt >= askedAt
    if ((!visit.fresh || isNewerThanAnswer) && (await canKeep(current, content, visit, isProbe))) {
      current.originFailedAt = undefined
      if (secondsLeft(current, visit) > 0) return current
      await catalog.save(current, { ...current.record, ...validNow(visit) }, maxDisk)
      return current
    }
    // Answers can overtake each other, and an old version must not replace a new one.
    if (isNewerThanAnswer) return undefined
    await catalog.remove(current)
  }
  if (content.size === undefined) return undefined

  const record: VideoRecord = {
    source: visit.source.id.slice(0, LONGEST_SOURCE_ID),
    version: newVersion(key),
    size: content.size,
    etag: content.etag,
    etagScope: content.etagScope,
    lastModified: content.lastModified?.getTime() || undefined,
    contentType: content.contentType,
    ...validNow(visit),
  }
  const entry = new Entry(catalog.folder, key, record)
  return (await catalog.save(entry, record, maxDisk)) ? entry : undefined
}

async function canKeep(
  entry: Entry,
  content: Content,
  visit: Visit,
  isProbe: boolean,
): Promise<boolean> {
  const verdict = compareValidators(entry, content)
  // A sample is good enough to fill a gap, but not to earn a whole new life.
  if (verdict === 'unknown' && secondsLeft(entry, visit) <= 0) return false
  // A weak validator is the reverse: it renews a copy, but cannot vouch for joining bytes to it.
  if (isProbe && verdict === 'same' && entry.record.etagScope === content.etagScope) return true
  return isVersionOf(entry, content, visit)
}

function validNow({ ttl }: Visit): Pick<VideoRecord, 'validatedAt' | 'expiresAt'> {
  const now = Date.now()
  return { validatedAt: now, expiresAt: Math.min(now + ttl * 1000, 8.64e15) }
}

function reportTo(visit: Visit): (cause: unknown) => undefined {
  return (cause) => void visit.report(SourceError.is(cause) ? cause : toDiskCacheError(cause))
}
