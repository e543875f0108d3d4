import { crc32 } from 'node:zlib'
import type { ContentInfo, Freshness } from '@vs/range'
import { isVersionName } from '../folder/file-names'

/** What is stored about a video, beside its blocks. Times are milliseconds since the epoch. */
export interface VideoRecord {
  /** The source's id, for people to read. */
  readonly source: string
  /** Names the blocks that belong to this record. */
  readonly version: string
  readonly size: number
  readonly etag?: string
  /** Where a redirect led when `etag` was given. */
  readonly etagScope?: string
  readonly lastModified?: number
  readonly contentType?: string
  readonly contentDisposition?: string
  readonly location?: string
  /** What the origin said at `validatedAt`. */
  readonly freshness?: Freshness
  /** When it was last found to be longer. */
  readonly grewAt?: number
  /** It is the last playlist of a live stream. */
  readonly wasLive?: boolean
  /** It has expired, whatever its age. */
  readonly isDoubted?: boolean
  readonly validatedAt: number
  /** By the ttl of whoever stored it. Readers go by their own. */
  readonly expiresAt: number
}

export function encodeRecord(record: VideoRecord): Buffer {
  const json = JSON.stringify(record)
  return Buffer.from(`${json}\n${crc32(json)}\n`)
}

/** Undefined if it is damaged, or not the record of `key`. Unknown fields are passed over. */
export function decodeRecord(text: string, key: string): VideoRecord | undefined {
  const [json, checksum] = text.split('\n')
  if (!json || checksum !== `${crc32(json)}`) return undefined
  try {
    const record: VideoRecord = JSON.parse(json)
    return isWellFormed(record) && isVersionName(record.version, key) ? record : undefined
  } catch {
    return undefined
  }
}

function isWellFormed(record: VideoRecord): boolean {
  const { source, version, size, validatedAt, expiresAt } = record
  const { etag = '', etagScope = '', contentType = '', lastModified = 0 } = record
  const { contentDisposition = '', location = '' } = record
  return (
    [source, version, etag, etagScope, contentType, contentDisposition, location].every(
      (text) => typeof text === 'string',
    ) &&
    [validatedAt, expiresAt, lastModified].every(Number.isFinite) &&
    Number.isSafeInteger(size) &&
    size >= 0
  )
}

export function infoOf(record: VideoRecord): ContentInfo & { size: number } {
  const { size, etag, lastModified, contentType } = record
  return {
    size,
    etag,
    lastModified: lastModified === undefined ? undefined : new Date(lastModified),
    contentType,
  }
}
