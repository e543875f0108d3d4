import type { PreparedResponse, StreamChain, StreamError } from '@vs/core'
import type { FastifyReply } from 'fastify'
import { Payload } from './payload'

/** Sends chains for one app, and can break off those that are running. */
export class ChainSender {
  readonly #running = new Set<PreparedResponse>()

  /** @param refuse Answers an error. Default: the app's error handler. */
  send(reply: FastifyReply, chain: StreamChain, refuse?: (error: StreamError) => void): void {
    const { method, headers, url, ip, log } = reply.request
    let isAnswered = false
    const release = holdReply(reply)

    chain
      .on('onError', ({ error }) => {
        // The error handler logs the rest.
        const isUnseen =
          isAnswered || error.code === 'cache_failed' || error.code === 'limiter_failed'
        if (isUnseen) log.warn({ err: error }, 'video stream')
      })
      .prepare({ method, headers, url, ip }, reply)
      .then(
        (prepared) => {
          isAnswered = true
          return reply.sent ? prepared.cancel() : this.#sendPrepared(reply, prepared)
        },
        (error: StreamError) => {
          isAnswered = true
          if (error.code === 'request_aborted' || reply.sent) return
          // An error or not-found handler may well send nothing.
          release()
          if (refuse) refuse(error.redacted())
          else reply.send(error.redacted())
        },
      )
      .catch((error: unknown) => log.error({ err: error }, 'video stream'))
  }

  /** A paused viewer would keep the server from closing for ever. Players resume by themselves. */
  async breakOff(): Promise<void> {
    await Promise.all([...this.#running].map((prepared) => prepared.cancel()))
  }

  #sendPrepared(reply: FastifyReply, prepared: PreparedResponse): void {
    this.#running.add(prepared)
    reply.raw.once('close', () => this.#running.delete(prepared))
    // @fastify/compress heeds this, and not `no-transform`.
    reply.request.headers['x-no-compression'] = ''
    reply.code(prepared.status).headers(prepared.headers).send(new Payload(prepared, reply.raw))
  }
}

/** When an async handler returns nothing, Fastify sends an empty answer. That must not happen now. */
function holdReply(reply: FastifyReply): () => void {
  const { send } = reply
  reply.send = (payload?: unknown): FastifyReply =>
    payload === undefined ? reply : send.call(reply, payload)
  return () => {
    reply.send = send
  }
}
