import type { StreamError } from '../errors'
import type { NodeResponse } from '../request'
import type { PreparedResponse } from './prepared-response'

/** How `handle` treats a file that is not there. */
export interface HandleOptions {
  /** True leaves a 404 to the next middleware, in place of the error handler. Default: false. */
  readonly fallthrough?: boolean
}

/** Answers as middleware of Express or Connect does: a refusal goes to `next`. */
export async function answerOrPassOn(
  prepare: () => Promise<PreparedResponse>,
  res: NodeResponse,
  next: (error?: StreamError) => void,
  { fallthrough }: HandleOptions,
): Promise<void> {
  try {
    const prepared = await prepare()
    // Something else, such as a time-out, may have answered in the meantime.
    await (res.headersSent ? prepared.cancel() : prepared.output(res))
  } catch (thrown) {
    const error = thrown as StreamError
    if (error.code === 'request_aborted') return
    if (fallthrough && error.status === 404) return next()
    // Under a `max-age` that middleware set, a cache would give one viewer's refusal to all.
    if (!res.headersSent) res.setHeader('cache-control', 'no-store')
    next(error.redacted())
  }
}
