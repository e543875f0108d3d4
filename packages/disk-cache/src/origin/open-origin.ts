import { type Content, type OpenHint, SourceError } from '@vs/range'
import { ignore, toDiskCacheError } from '../disk-cache-error'
import { Entry } from '../entries/entry'
import { mayKeep, secondsLeft } from '../entries/lifetime'
import { newVersion } from '../folder/file-names'
import { adoptGrowth } from './growth'
import { recordOf, renewed } from './new-record'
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
  if (entry || !visit.inMemory.takes(content, hint, visit)) return { entry, spare }
  spare.take()
  return { entry, spare, shared: await visit.inMemory.share(content, askedAt, visit) }
}

function mustGo(entry: Entry, error: unknown, visit: Visit): boolean {
  // One viewer's link that has expired must not cost all the others a fresh copy.
  const mayBeTheLink = visit.hasCustomKey && !SourceError.is(error, 'not_found')
  return isWithdrawn(error) && (!mayBeTheLink || secondsLeft(entry, visit) <= 0)
}

async function adopt(
  visit: Visit,
  content: Content,
  current: Entry | undefined,
  { known, askedAt, isProbe }: Question,
): Promise<Entry | undefined> {
  const { catalog, key, maxDisk } = visit
  const isForDisk = belongsOnDisk(content, visit)
  if (current) {
    const { validatedAt, grewAt = 0 } = current.record
    const isNewerThanAnswer = (current !== known && validatedAt >= askedAt) || grewAt > askedAt
    if (isForDisk && (!visit.fresh || isNewerThanAnswer)) {
      if (await canKeep(current, content, visit, isProbe)) return renew(current, content, visit)
      if (await adoptGrowth(current, content, visit)) return current
    }
    // Answers can overtake each other, and an old version must not replace a new one.
    if (isNewerThanAnswer) return undefined
    await catalog.remove(current)
  }
  if (!isForDisk) return undefined

  const record = recordOf(content, newVersion(key), visit)
  const entry = new Entry(catalog.folder, key, record)
  return (await catalog.save(entry, record, maxDisk)) ? entry : undefined
}

/** An empty file is mostly one that is about to be written. */
function belongsOnDisk({ size, freshness }: Content, visit: Visit): boolean {
  return Boolean(size) && freshness?.live === undefined && mayKeep(freshness, visit)
}

async function renew(entry: Entry, content: Content, visit: Visit): Promise<Entry> {
  entry.originFailedAt = undefined
  if (secondsLeft(entry, visit) <= 0) {
    await visit.catalog.save(entry, renewed(entry.record, content, visit), visit.maxDisk)
  }
  return entry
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

function reportTo(visit: Visit): (cause: unknown) => undefined {
  return (cause) => void visit.report(SourceError.is(cause) ? cause : toDiskCacheError(cause))
}
