import { randomBytes } from 'node:crypto'

/** Safe in a URL and as a file name, also where letter case is ignored. It tells nothing. */
export function randomId(bytes = 10): string {
  return randomBytes(bytes).toString('hex')
}
