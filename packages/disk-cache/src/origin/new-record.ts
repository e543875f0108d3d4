import type { Content } from '@vs/range'
import { lifetimeOfRecord } from '../entries/lifetime'
import type { VideoRecord } from '../entries/video-record'
import type { Visit } from './visit'

const LONGEST_SOURCE_ID = 500
const LATEST_DATE = 8.64e15

/** What to store of an answer that has just come, and whose size is known. */
export function recordOf(content: Content, version: string, visit: Visit): VideoRecord {
  const { size = 0, etag, etagScope, lastModified, contentType } = content
  const record = {
    source: visit.source.id.slice(0, LONGEST_SOURCE_ID),
    version,
    size,
    etag,
    etagScope,
    lastModified: lastModified?.getTime() || undefined,
    contentType,
    wasLive: visit.inMemory.wasLive(visit.key) || undefined,
    validatedAt: 0,
    expiresAt: 0,
  }
  return renewed(record, content, visit)
}

/** The same version, as the origin now speaks of it (RFC 9111, 4.3.4). */
export function renewed(record: VideoRecord, content: Content, visit: Visit): VideoRecord {
  const { freshness = {}, contentDisposition, location, contentType } = content
  const validatedAt = Date.now()
  const said = { freshness, contentDisposition, location, contentType }
  const valid = { ...record, ...said, validatedAt, isDoubted: undefined }
  const expiresAt = Math.min(validatedAt + lifetimeOfRecord(valid, visit) * 1000, LATEST_DATE)
  return { ...valid, expiresAt }
}
