import { crc32 } from 'node:zlib'
import type { ContentInfo } from '@vs/range'

/** What is stored about a video, beside its blocks. Times are milliseconds since the epoch. */
export interface VideoRecord {
  /** The source's id, for people to read. */
  readonly source: string
  /** Names the blocks that belong to this record. */
  readonly version: string
  readonly size: number
  readonly etag?: string
  readonly lastModified?: number
  readonly contentType?: string
  readonly validatedAt: number
  /** By the ttl of whoever stored it. Readers go by their own. */
  readonly expiresAt: number
}

export function encodeRecord(record: VideoRecord): Buffer {
  const json = JSON.stringify(record)
  return Buffer.from(`${json}\n${crc32(json)}\n`)
}

/** Undefined if it is damaged. */
export function decodeRecord(text: string): VideoRecord | undefined {
  const [json, checksum] = text.split('\n')
  return json && checksum === `${crc32(json)}` ? JSON.parse(json) : undefined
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
