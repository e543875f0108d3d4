import { validateHeaderName, validateHeaderValue } from 'node:http'
import { unescape as percentDecode } from 'node:querystring'
import { type Content, type OpenHint, type Source, SourceError } from '@vs/range'
import { identityOf } from '../identity'
import {
  type ConnectionOptions,
  checkConnectionOptions,
  type NetworkPolicy,
  type Origin,
  type Target,
} from './origin'

export interface HttpSourceOptions extends ConnectionOptions, NetworkPolicy {
  /** Sent to the URL's own origin, and to no other that it redirects to. */
  readonly headers?: Readonly<Record<string, string>>
  /** For origins whose nodes disagree on ETags: size and date then tell versions apart. */
  readonly ignoreEtag?: boolean
}

const HEADERS_WE_SET = /^(range|if-.*|accept-encoding|connection|content-length|transfer-encoding)$/
const HOST = /^(\[[\da-f:.]+\]|[^\s/:@*?#]+)(:\d+)?$/i

/**
 * A file at an HTTP(S) URL. The URL may be untrusted: one that is malformed, or that leads to a
 * private address, makes `open` reject.
 *
 * @example
 * httpSource('https://cdn.example.com/film.mp4', { headers: { authorization } })
 */
export function httpSource(address: string | URL, options: HttpSourceOptions = {}): Source {
  checkOptions(options)
  const url = parseHttpUrl(address)
  if (!url) {
    const refusal = new SourceError('origin_blocked', 'Only http: and https: URLs can be fetched')
    return { id: 'invalid-url', open: (): Promise<Content> => Promise.reject(refusal) }
  }

  // The query is left out, because signed URLs keep their credentials there.
  const id = url.origin + url.pathname
  const target = { url, path: url.pathname + url.search, headers: headersFor(url, options.headers) }
  const { allowHosts, allowPrivateNetwork, dispatcher } = options

  return {
    id,
    cacheKey(): string {
      // With the policy in it, an untrusted URL cannot reach what a trusted one has cached.
      const reach = [allowHosts, allowPrivateNetwork, dispatcher && identityOf(dispatcher)]
      return JSON.stringify([url.origin, target.path, Object.entries(target.headers).sort(), reach])
    },
    open: (hint?: OpenHint): Promise<Content> =>
      openOrigin({ ...options, id, target: (): Target => target }, hint),
  }
}

/** Loads the HTTP client only when it is first needed. */
export async function openOrigin(origin: Origin, hint: OpenHint = {}): Promise<Content> {
  const { HttpContent } = await import('./http-content')
  return HttpContent.open(origin, hint)
}

function parseHttpUrl(address: unknown): URL | undefined {
  const url = typeof address === 'string' || address instanceof URL ? URL.parse(`${address}`) : null
  return url?.protocol === 'http:' || url?.protocol === 'https:' ? url : undefined
}

function headersFor(url: URL, given: HttpSourceOptions['headers'] = {}): Record<string, string> {
  const headers: Record<string, string> = {}
  if (url.username || url.password) {
    const credentials = `${percentDecode(url.username)}:${percentDecode(url.password)}`
    headers.authorization = `Basic ${Buffer.from(credentials).toString('base64')}`
  }
  for (const [name, value] of Object.entries(given)) headers[name.toLowerCase()] = value
  return headers
}

function checkOptions(options: HttpSourceOptions): void {
  checkConnectionOptions(options)
  const { allowHosts = [], allowPrivateNetwork = false, headers = {} } = options
  if (!Array.isArray(allowHosts) || !allowHosts.every((host) => HOST.test(host))) {
    throw new TypeError('allowHosts must be a list of hosts, such as "nas.local" or "[::1]:9000"')
  }
  if (typeof allowPrivateNetwork !== 'boolean') {
    throw new TypeError('allowPrivateNetwork must be true or false')
  }
  if (typeof headers !== 'object' || headers === null || Symbol.iterator in headers) {
    throw new TypeError('headers must be a plain object')
  }
  for (const [name, value] of Object.entries(headers)) {
    validateHeaderName(name)
    if (typeof value !== 'string') throw new TypeError(`headers["${name}"] must be a string`)
    validateHeaderValue(name, value)
    if (HEADERS_WE_SET.test(name.toLowerCase())) throw new TypeError(`headers may not set ${name}`)
  }
}
