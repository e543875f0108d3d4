import { randomBytes } from 'node:crypto'

// The format is set out in docs/cache.md. Stored folders must keep opening: change it only
// together with the version in the folder's name.
export const FOLDER_NAME = 'vs-cache-v1'
export const LONGEST_BLOCK = 4 * 1024 * 1024
export const LONGEST_RECORD = 4096

/** A run of one version's bytes. */
export interface BlockName {
  /** The video's key and the version's id. */
  readonly version: string
  readonly start: number
  readonly length: number
  readonly checksum: number
}

export interface ParsedName {
  /** What the file takes, or may come to take, on disk. */
  readonly cost: number
  readonly block?: BlockName
}

const BLOCK = /^([\da-f]{32}\.[\da-f]{12})\.(\d{1,16})-([1-9]\d{0,6})\.([\da-f]{8})\.block$/
const RECORD = /^([\da-f]{32})\.record$/
const PART = /^[\da-f]{16}\.(\d{1,7})\.part$/

const DISK_PAGE = 4096
const DIRECTORY_ENTRY = 256

/** Undefined for a file that is not the cache's own. */
export function parseName(name: string): ParsedName | undefined {
  const [, version, start, length, checksum = ''] = BLOCK.exec(name) ?? []
  if (version) {
    const block = {
      version,
      start: Number(start),
      length: Number(length),
      checksum: Number.parseInt(checksum, 16),
    }
    return { cost: costOf(block.length), block }
  }
  if (RECORD.test(name)) return { cost: costOf(LONGEST_RECORD) }
  const reserved = PART.exec(name)?.[1]
  return reserved ? { cost: costOf(Number(reserved)) } : undefined
}

export function blockName({ version, start, length, checksum }: BlockName): string {
  return `${version}.${start}-${length}.${checksum.toString(16).padStart(8, '0')}.block`
}

export function recordName(key: string): string {
  return `${key}.record`
}

export function keyOfBlock({ version }: BlockName): string {
  return version.slice(0, version.indexOf('.'))
}

export function keyOfRecord(name: string): string | undefined {
  return RECORD.exec(name)?.[1]
}

/** A file that is being written. Its name claims the room that it may grow to. */
export function partName(reserved: number): string {
  return `${randomBytes(8).toString('hex')}.${reserved}.part`
}

export function isPartName(name: string): boolean {
  return PART.test(name)
}

export function newVersion(key: string): string {
  return `${key}.${randomBytes(6).toString('hex')}`
}

export function isVersionName(version: string, key: string): boolean {
  return version.startsWith(key) && /^\.[\da-f]{12}$/.test(version.slice(key.length))
}

function costOf(length: number): number {
  return Math.ceil(length / DISK_PAGE) * DISK_PAGE + DIRECTORY_ENTRY
}
