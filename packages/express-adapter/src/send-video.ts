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
  return answer(res, chain, next)
}

export async function answer(res: Response, chain: StreamChain, next: NextFunction): Promise<void> {
  // `ip` follows the app's own `trust proxy`.
  const { method, headers, originalUrl: url, ip } = res.req
  try {
    const prepared = await chain.prepare({ method, headers, url, ip }, res)
    // Something else, such as a time-out, may have answered in the meantime.
    await (res.headersSent ? prepared.cancel() : prepared.output(res))
  } catch (thrown) {
    const error = thrown as StreamError
    if (error.code !== 'request_aborted') next(error.redacted())
  }
}
