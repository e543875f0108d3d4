import type { StreamChain, StreamError } from '@vs/core'
import type { NextFunction, Response } from 'express'

/**
 * Answers with a chain. A refusal goes to the app's error handler, so the promise never rejects,
 * and need be neither awaited nor returned.
 *
 * @example
 * app.get('/watch/:name', (req, res) => sendVideo(res, videos.local(req.params.name, { root })))
 */
export function sendVideo(res: Response, chain: StreamChain): Promise<void> {
  const next = res.req?.next
  if (!next || typeof chain?.prepare !== 'function') {
    throw new TypeError('sendVideo takes Express’s response, and then a chain')
  }
  return answer(res, chain, (error) => refuse(res, error, next))
}

export async function answer(
  res: Response,
  chain: StreamChain,
  onRefusal: (error: StreamError) => void,
): Promise<void> {
  // `ip` follows the app's own `trust proxy`.
  const { method, headers, originalUrl: url, ip } = res.req
  try {
    const prepared = await chain.prepare({ method, headers, url, ip }, res)
    // Something else, such as a time-out, may have answered in the meantime.
    await (res.headersSent ? prepared.cancel() : prepared.output(res))
  } catch (thrown) {
    const error = thrown as StreamError
    if (error.code !== 'request_aborted') onRefusal(error.redacted())
  }
}

/** Hands an error to the app's handler. */
export function refuse(res: Response, error: StreamError, next: NextFunction): void {
  // Under a `max-age` that middleware set, a cache would give one viewer's refusal to all.
  if (!res.headersSent) res.setHeader('cache-control', 'no-store')
  next(error)
}
