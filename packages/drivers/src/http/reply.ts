import { hash } from 'node:crypto'
import type { Readable } from 'node:stream'
import { type Content, parseHttpDate } from '@vs/range'
import { safeMediaType } from '../media-types'
import { boundedBody, DECODERS, decodedBody } from './bodies'
import { ageOf, freshnessOf } from './freshness'
import { type Origin, originError } from './origin'
import { discard, get, type Response, refusesRange } from './request'

/** An origin's answer, checked: `body` holds the content's own bytes from `start` to `end`. */
export interface Reply {
  readonly info: Omit<Content, 'read' | 'close'>
  /** The seconds that it has spent in caches on its way. */
  readonly age: number
  /** Where redirects led, without the query. */
  readonly location: string | undefined
  readonly start: number
  /** `Infinity` when the size is unknown. */
  readonly end: number
  /** False when asking for a range gets nowhere with this origin. */
  readonly isPartial: boolean
  readonly body: Readable
  cancel(): void
}

const CONTENT_RANGE = /^bytes[ =]*(\d{1,15})-(\d{1,15})\/(\d{1,15})$/i
/** A cache's record must have room for it. */
const LONGEST_DISPOSITION = 1024
const HTML = /^\s*text\/html\s*(;|$)/i

/** Asks for a range, and settles for the whole where the origin cannot be trusted with one. */
export async function fetchReply(
  origin: Origin,
  range: string | undefined,
  signal?: AbortSignal,
): Promise<Reply> {
  const response = await get(origin, range, signal)
  const isRefused = refusesRange(response.statusCode, range)
  let reply: Reply | undefined
  try {
    if (!isRefused) reply = interpret(origin, response)
  } finally {
    if (!reply) discard(response)
  }
  if (reply) return reply
  if (range === undefined)
    throw originError(origin, 'origin_failed', 'sent a part when asked for all')
  // A refusal need not tell the size or the validators. One byte does, unless the content is empty.
  const probe = isRefused && range !== 'bytes=0-0' ? 'bytes=0-0' : undefined
  return fetchReply(origin, probe, signal)
}

/** Undefined when the bytes cannot be placed. */
function interpret(origin: Origin, response: Response): Reply | undefined {
  const transfer = header(response, 'transfer-encoding') ?? 'chunked'
  if (!/^(chunked|identity)$/i.test(transfer.trim())) {
    throw originError(origin, 'origin_failed', 'uses a transfer coding other than chunked')
  }
  const contentRange = header(response, 'content-range')
  const encodings = encodingsOf(response)
  const lengthText = header(response, 'content-length')
  const length = lengthText === undefined ? undefined : Number(lengthText)

  // Some origins send a part with status 200.
  if (response.statusCode !== 206 && contentRange === undefined) {
    return encodings.length > 0
      ? decoded(origin, response, encodings)
      : whole(origin, response, length)
  }
  // This may be a range of the compressed file, or a compressed range of the file.
  if (encodings.length > 0) return undefined

  const [, start, end, size] = CONTENT_RANGE.exec(contentRange ?? '')?.map(Number) ?? []
  if (start === undefined || end === undefined || size === undefined) return undefined
  const agrees = start <= end && end < size && (length === undefined || length === end - start + 1)
  if (!agrees) return undefined
  const part = { ...whole(origin, response, size), start, end, isPartial: true }
  // A part that begins at 0 has the right bytes even if the whole file follows.
  if (length !== undefined || start === 0) return part
  const body = boundedBody(origin, response.body, end - start + 1)
  return { ...part, body, cancel: () => body.destroy() }
}

function whole(origin: Origin, response: Response, size: number | undefined): Reply {
  const modified = parseHttpDate(header(response, 'last-modified'), Date.now())
  const type = header(response, 'content-type')
  // Without the query, which is new in every signed link.
  const location =
    response.redirectedTo && response.redirectedTo.origin + response.redirectedTo.pathname
  const headerOf = (name: string): string | undefined => header(response, name)
  const info = {
    size,
    etag: origin.ignoreEtag ? undefined : header(response, 'etag'),
    lastModified: modified === undefined ? undefined : new Date(modified),
    contentType: safeMediaType(type, origin.id),
    storable: !HTML.test(type ?? ''),
    // Hashed, as paths can be signed too.
    etagScope: location && hash('sha256', location).slice(0, 16),
    freshness: freshnessOf(headerOf),
    contentDisposition: header(response, 'content-disposition')?.slice(0, LONGEST_DISPOSITION),
  }
  const end = (size ?? Infinity) - 1
  return {
    info,
    age: ageOf(headerOf),
    location,
    start: 0,
    end,
    isPartial: false,
    body: response.body,
    cancel: () => response.body.destroy(),
  }
}

function decoded(origin: Origin, response: Response, encodings: string[]): Reply {
  const decoder = encodings.length === 1 ? DECODERS.get(encodings[0] ?? '') : undefined
  if (!decoder) throw originError(origin, 'origin_failed', `is encoded as ${encodings.join(', ')}`)
  const { info, ...reply } = whole(origin, response, undefined)
  // The tag named the compressed bytes, so for these it can only be weak.
  const etag = info.etag?.replace(/^(W\/)?/, 'W/')
  const body = decodedBody(origin, response.body, decoder)
  return { ...reply, info: { ...info, etag }, body, cancel: () => body.destroy() }
}

/** Like browsers, this passes over names that are no encoding, such as `utf-8` and `none`. */
function encodingsOf(response: Response): string[] {
  const names = header(response, 'content-encoding')?.toLowerCase().split(',') ?? []
  return names.map((name) => name.trim()).filter((name) => DECODERS.has(name))
}

function header({ headers }: Response, name: string): string | undefined {
  const value = headers[name]
  return Array.isArray(value) ? [...new Set(value)].join(', ') : value
}
