import { InvalidConfigError, type StreamChain } from '@vs/core'
import { ROOTS } from './parse-route'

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
