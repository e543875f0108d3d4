import type { IncomingMessage } from 'node:http'
import type { StreamEvents } from '@vs/core'
import { rawPathOf } from './request-path'

/** One line on stdout for a request that has ended. */
export function logRequest(req: IncomingMessage, event: StreamEvents['afterStream']): void {
  const fields = [
    new Date().toISOString(),
    event.client ?? '-',
    req.method,
    rawPathOf(req.url ?? ''),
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
  if (error.status < 500) return
  console.error(`${error.code}: ${source}: ${error.message}`.replace(/\p{Cc}/gu, percentEncode))
}

/** What a viewer sent must not become a field, a line or a terminal command. */
function percentEncode(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
}
