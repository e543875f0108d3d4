import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import type { RangeRequest } from '@vs/range'

/** A request of node:http, or of node:http2’s compatibility API. Express’s is one. */
export type NodeRequest = IncomingMessage | Http2ServerRequest
/** A response of node:http, or of node:http2’s compatibility API. Express’s is one. */
export type NodeResponse = ServerResponse | Http2ServerResponse
/** Node's response, which Express's and Koa's are, or a wrapper around it such as Fastify's reply. */
export type FrameworkResponse =
  NodeResponse | { readonly raw: NodeResponse; getHeader(name: string): unknown }

/** Node's request, with what Express adds to it. */
export type MiddlewareRequest = NodeRequest & {
  readonly originalUrl?: string
  readonly ip?: string
}

/** A request from any framework, as a plain value. A Fetch `Request` is one already. */
export interface StreamRequest extends RangeRequest {
  /** Absolute, or the path and query. Percent-encoded, as it was sent. */
  readonly url?: string
  /** The viewer's address. It is taken as it is, whatever `trustProxy` says. */
  readonly ip?: string
  /** Aborts when the viewer has gone. */
  readonly signal?: AbortSignal
}

export function rawOf(res: FrameworkResponse): NodeResponse {
  return 'raw' in res ? res.raw : res
}
