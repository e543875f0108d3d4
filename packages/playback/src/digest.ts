import { createHash } from 'node:crypto'

/** A name for these values that is safe in a URL and on any file system, and tells nothing of them. */
export function digest(...values: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 24)
}
