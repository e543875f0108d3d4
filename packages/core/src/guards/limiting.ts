import { isIP } from 'node:net'
import { setTimeout as delay } from 'node:timers/promises'
import { readHeader } from '@vs/range'
import type { Admission, LimitedRequest, Refusal } from '@vs/ratelimit'
import type { Claims } from '@vs/tokens'
import { InvalidConfigError, RateLimitExceededError, StreamError } from '../errors'
import { throwAsConfigError } from '../options/checks'
import type { Limiting, RateLimitOptions } from '../options/limiting'
import type { Applicant } from './applicant'
import { viewingOf } from './viewing'

// A player that changes videos hangs up and asks at once, and the request can be read first.
const HANG_UP_GRACE_MS = 50

// Some proxies forward the word `unknown`, and frameworks pass it on. Such viewers share one limit.
const KEY_WITHOUT_ADDRESS = 'unknown address'

/** Takes a slot for as long as the request lasts, or throws the refusal. */
export async function takeSlot(
  { options, limiter }: Limiting,
  applicant: Applicant,
  claims: Claims | undefined,
): Promise<void> {
  const request = describeRequest(options, applicant, claims)
  let decision: Admission | Refusal
  try {
    decision = await limiter.admit(request)
    if (!decision.allowed && lacksSlot(decision)) {
      await delay(HANG_UP_GRACE_MS)
      applicant.throwIfAborted()
      decision = await limiter.admit(request)
    }
  } catch (cause) {
    throwAsConfigError(cause)
  }
  if (!decision.allowed) throw errorFor(decision)

  const { storeError, pacer, release } = decision
  let released: ReturnType<typeof release>
  applicant.holdSlot(() => (released ??= release({ missing: applicant.status === 404 })))
  applicant.pacer = pacer
  if (storeError) applicant.report(storeFailure(storeError))
}

function lacksSlot({ limit }: Refusal): boolean {
  return limit === 'maxConcurrent' || limit === 'maxConnections'
}

function describeRequest(
  options: RateLimitOptions,
  { recipe, request, client: ip }: Applicant,
  claims: Claims | undefined,
): LimitedRequest {
  const key =
    (typeof options.key === 'function' ? options.key(request, claims) : options.key) || undefined
  if (ip === undefined && key === undefined) {
    throw new InvalidConfigError(
      'This request has no address, as no Fetch Request has, so a rate limit cannot tell whose ' +
        'it is. Give rateLimit() an `ip` or a `key`, or set `trustProxy` to the number of proxies.',
    )
  }
  const viewing = viewingOf(recipe, claims)
  const { videoId = viewing.videoId, part = viewing.part } = options
  const range = readHeader(request, 'range')
  // An `ip` option that is no address is the app's mistake, which the limiter reports.
  const isUnknown = key === undefined && typeof options.ip !== 'string' && !isIP(ip ?? '')
  return { ip, key: isUnknown ? KEY_WITHOUT_ADDRESS : key, videoId, part, range }
}

function errorFor({ limit, retryAfter, headers, storeError }: Refusal): StreamError {
  if (storeError) return storeFailure(storeError, headers)
  return new RateLimitExceededError(`The client has reached ${limit}`, { retryAfter, headers })
}

function storeFailure(cause: Error, headers?: Record<string, string>): StreamError {
  return new StreamError('limiter_failed', cause.message, { cause, headers })
}
