import type { FastifyBaseLogger, FastifyRequest } from 'fastify'

type Serializers = Record<string, (value: FastifyRequest) => { url?: unknown }>

const TOKEN = /(?<=[/?&]token(?:=|%3d))[^/&#]+/gi
// pino's public name for a logger's serializers.
const SERIALIZERS = Symbol.for('pino.serializers')

export function maskToken(url: string): string {
  return url.replace(TOKEN, 'hidden')
}

/** The app's own way of logging a request, but for the token in its URL. */
export function maskingSerializers(log: FastifyBaseLogger): Serializers | undefined {
  const own = (log as { [SERIALIZERS]?: Serializers })[SERIALIZERS]?.req
  if (!own) return undefined
  return {
    req(request: FastifyRequest): { url?: unknown } {
      const logged = own(request)
      return typeof logged?.url === 'string' ? { ...logged, url: maskToken(logged.url) } : logged
    },
  }
}
