import type { StreamChain } from '@vs/core'
import type { Response } from 'express'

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
  return chain.handle(res.req, res, next)
}
