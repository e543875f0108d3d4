import type { IncomingMessage } from 'node:http'
import type { StreamError, StreamEvents } from '@vs/core'
import { withoutPathToken } from '@vs/tokens'

// Either may hold credentials.
const HOST_AND_QUERY = /^https?:\/\/[^/?#]*|\?.*/gis

let limiterQuietUntil = 0

/** One line on stdout for a request that has ended. */
export function logRequest(req: IncomingMessage, event: StreamEvents['afterStream']): void {
  const fields = [
    new Date().toISOString(),
    event.client ?? '-',
    req.method,
    withoutPathToken((req.url ?? '').replace(HOST_AND_QUERY, '')),
    req.headers.range ?? '-',
    event.status,
    `${event.bytesSent}B`,
    `${Math.round(event.duration * 1000)}ms`,
    event.outcome,
  ]
  console.log(fields.map((field) => `${field}`.replace(/[^\x21-\x7e]/g, percentEncode)).join(' '))
}

/** Failures that are the server's own go to stderr, even with `--quiet`. */
export function logFailure({ error, source }: StreamEvents['onError']): void {
  // A store that is down fails every request alike, and a line for each would drown the log.
  if (error.status < 500 || isRepeated(error)) return
  console.error(`${error.code}: ${source}: ${error.message}`.replace(/\p{Cc}/gu, percentEncode))
}

function isRepeated({ code }: StreamError): boolean {
  if (code !== 'limiter_failed') return false
  if (performance.now() < limiterQuietUntil) return true
  limiterQuietUntil = performance.now() + 10_000
  return false
}

/** What a viewer sent must not become a field, a line or a terminal command. */
function percentEncode(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
}
