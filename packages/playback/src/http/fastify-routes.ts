// The few members of Express and Fastify that are used, so that neither is a dependency.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { InvalidConfigError, type StreamChain, type StreamError } from '@vs/core'
import { ROOTS } from './parse-route'

/** What Express's `app.use` takes. */
export type Middleware = (
  req: IncomingMessage & { readonly ip?: string },
  res: ServerResponse,
  next: (error?: unknown) => void,
) => void

/** Its parameter is a Fastify instance. */
export type Plugin = (app: unknown) => Promise<void>

interface FastifyApp {
  hasReplyDecorator(name: string): boolean
  removeAllContentTypeParsers(): void
  addContentTypeParser(type: string, parse: () => Promise<void>): void
  route(options: {
    method: string[]
    url: string
    handler(request: { url: string }, reply: { sendVideo(chain: StreamChain): unknown }): unknown
  }): void
}

type ChainFor = (request: unknown, url: string) => Promise<StreamChain>

export function middlewareFor(covers: (url: string) => boolean, chainFor: ChainFor): Middleware {
  return async (req, res, next) => {
    const { method, headers, url = '', ip } = req
    if (!covers(url)) return next()
    try {
      const prepared = await (await chainFor(req, url)).prepare({ method, headers, url, ip }, res)
      await (res.headersSent ? prepared.cancel() : prepared.output(res))
    } catch (error) {
      const refusal = error as StreamError
      if (refusal.code === 'request_aborted') return
      // Earlier middleware may have let shared caches keep the answer.
      if (!res.headersSent) res.setHeader('cache-control', 'no-store')
      next(refusal.redacted?.() ?? error)
    }
  }
}

export function pluginFor(prefix: string, chainFor: ChainFor): Plugin {
  return async function playback(instance: unknown): Promise<void> {
    const app = instance as FastifyApp
    if (!app.hasReplyDecorator('sendVideo')) {
      throw new InvalidConfigError(
        'Register fastifyVideo, of @vs/fastify-adapter, before the routes',
      )
    }
    // No route takes a body, so an empty one of any type must not be refused. Other plugins keep theirs.
    app.removeAllContentTypeParsers()
    app.addContentTypeParser('*', async () => {})
    for (const root of ROOTS) {
      app.route({
        method: ['GET', 'HEAD', 'POST', 'DELETE'],
        url: `${prefix}${root}*`,
        async handler(request, reply): Promise<unknown> {
          // What stands before the root includes the prefixes of `register`.
          const url = prefix + request.url.slice(Math.max(0, request.url.indexOf(root)))
          return reply.sendVideo(await chainFor(request, url))
        },
      })
    }
  }
}
