import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import type { RangeRequest } from '@vs/range'

export type NodeRequest = IncomingMessage | Http2ServerRequest
export type NodeResponse = ServerResponse | Http2ServerResponse

/** A request from any framework, as a plain value. A Fetch `Request` is one already. */
export interface StreamRequest extends RangeRequest {
  /** Absolute, or the path and query. */
  readonly url?: string
  /** The viewer's address. */
  readonly ip?: string
  /** Aborts when the viewer has gone. */
  readonly signal?: AbortSignal
}

export function fromNode({ method, headers, url, socket }: NodeRequest): StreamRequest {
  return { method, headers, url, ip: socket?.remoteAddress }
}
