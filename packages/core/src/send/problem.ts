import { STATUS_CODES } from 'node:http'
import { publicDetail, type StreamError } from '../errors'
import { NEVER_STORED } from './cache-control'

export interface Problem {
  readonly status: number
  readonly headers: Record<string, string>
  readonly body: string | null
}

// Node has the name from before RFC 9110 for the one, and none for the other.
const TITLES: typeof STATUS_CODES = { 422: 'Unprocessable Content', 499: 'Client Closed Request' }

/** An error as an RFC 9457 response. It holds no message, since messages name paths and origins. */
export function problemFor({ code, status, headers }: StreamError, method?: string): Problem {
  const title = TITLES[status] ?? STATUS_CODES[status]
  const body = JSON.stringify({ title, status, code, detail: publicDetail(code) })
  return {
    status,
    headers: {
      ...headers,
      'content-type': 'application/problem+json',
      'content-length': String(Buffer.byteLength(body)),
      'cache-control': NEVER_STORED,
      'x-content-type-options': 'nosniff',
    },
    body: method === 'HEAD' ? null : body,
  }
}
