import { setTimeout as delay } from 'node:timers/promises'
import type { Static, TSchema } from 'typebox'
import Value from 'typebox/value'
import { Refusal } from '../refusal'

/** A service failed. The message is our own, so it cannot hold a key that the service repeated. */
export class ServiceError extends Refusal {
  /** Trying again would not help. */
  readonly isFinal: boolean

  constructor(message: string, { isFinal = false } = {}) {
    super(502, message)
    this.isFinal = isFinal
  }
}

export interface OutsideReply {
  readonly status: number
  readonly headers: Headers
  readonly bytes: Buffer
  /** Undefined unless the body is JSON of that shape. */
  tryJson<Shape extends TSchema>(shape: Shape): Static<Shape> | undefined
  /** Throws unless the status is 200 and the body is JSON of that shape. */
  json<Shape extends TSchema>(shape: Shape): Static<Shape>
}

export interface OutsideRequest extends Pick<RequestInit, 'method' | 'body'> {
  readonly headers?: Record<string, string>
  readonly signal?: AbortSignal
}

const TIMEOUT_MS = 15_000
const LARGEST_REPLY = 8 * 2 ** 20
const MOST_ROUNDS = 4
const LONGEST_WAIT_SECONDS = 10

/** One request, bounded in time and size. It waits out a 429, and follows redirects. */
export async function askService(
  service: string,
  url: string | URL,
  request: OutsideRequest = {},
): Promise<OutsideReply> {
  let [target, { headers }] = [new URL(url), request]
  for (let round = 1; ; round++) {
    const reply = await send(service, target, { ...request, headers })
    const location =
      reply.status >= 300 && reply.status < 400 ? reply.headers.get('location') : null
    const next = location === null ? null : URL.parse(location, target.href)
    if (round === MOST_ROUNDS || (reply.status !== 429 && !next)) return reply

    if (!next) {
      const seconds = Number(/^\d+$/.exec(reply.headers.get('retry-after') ?? '') ?? 1)
      await delay(1000 * Math.min(seconds, LONGEST_WAIT_SECONDS), undefined, request)
      continue
    }
    // fetch itself would pass an Api-Key, or a password in the body, on to any host.
    if (next.origin !== target.origin && request.body) return reply
    if (next.origin !== target.origin) headers = undefined
    target = next
  }
}

export function unexpected(service: string, status: number): ServiceError {
  return new ServiceError(
    status === 200
      ? `${service} gave an answer that makes no sense.`
      : `${service} answered ${status}.`,
  )
}

async function send(service: string, url: URL, request: OutsideRequest): Promise<OutsideReply> {
  const timeout = AbortSignal.timeout(TIMEOUT_MS)
  const signal = request.signal ? AbortSignal.any([request.signal, timeout]) : timeout
  const chunks: Uint8Array[] = []
  let length = 0
  try {
    const { status, headers, body } = await fetch(url, { ...request, signal, redirect: 'manual' })
    for await (const chunk of body ?? []) {
      length += chunk.length
      if (length > LARGEST_REPLY) throw unexpected(service, 200)
      chunks.push(chunk)
    }
    return replyOf(service, status, headers, Buffer.concat(chunks))
  } catch (error) {
    if (error instanceof ServiceError) throw error
    throw new ServiceError(
      timeout.aborted ? `${service} is too slow.` : `${service} cannot be reached.`,
    )
  }
}

function replyOf(service: string, status: number, headers: Headers, bytes: Buffer): OutsideReply {
  function tryJson<Shape extends TSchema>(shape: Shape): Static<Shape> | undefined {
    try {
      const value: unknown = JSON.parse(bytes.toString())
      return Value.Check(shape, value) ? value : undefined
    } catch {
      return undefined
    }
  }

  function json<Shape extends TSchema>(shape: Shape): Static<Shape> {
    const value = status === 200 ? tryJson(shape) : undefined
    if (value === undefined) throw unexpected(service, status)
    return value
  }
  return { status, headers, bytes, tryJson, json }
}
