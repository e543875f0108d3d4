import { StreamError } from '@vs/core'
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify'
import { Refusal } from '../refusal'

/** Every failure is `{ code, message }`, and only one that was meant to be read keeps its message. */
export function answerError(
  error: FastifyError | Refusal | StreamError,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  const isOurs = error instanceof Refusal || error instanceof StreamError
  const status = isOurs ? error.status : (error.statusCode ?? 500)
  const isReadable = isOurs || status < 500
  if (status === 500) request.log.error(error)
  reply
    .code(status)
    .headers((isOurs && error.headers) || {})
    .send({
      code: error instanceof StreamError ? error.code : undefined,
      message: isReadable ? error.message : 'Something went wrong. The server’s log says what.',
    })
}
