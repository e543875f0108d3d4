import { isIP } from 'node:net'
import { hostname } from 'node:os'
import helmet from '@fastify/helmet'
import type { FastifyRequest } from 'fastify'
import { Refusal } from '../refusal'
import type { Settings } from '../storage/settings'
import type { App } from './app-type'

const DIRECTIVES = {
  'default-src': ["'self'"],
  'base-uri': ["'none'"],
  'object-src': ["'none'"],
  'form-action': ["'self'"],
  'frame-ancestors': ["'none'"],
  // hls.js feeds the player through a blob, and media-chrome styles its shadow roots inline.
  'media-src': ["'self'", 'blob:'],
  'style-src': ["'self'", "'unsafe-inline'"],
}

/** For the one page that other sites may frame. */
export const EMBEDDABLE = {
  frameguard: false,
  contentSecurityPolicy: {
    useDefaults: false,
    directives: { ...DIRECTIVES, 'frame-ancestors': ['*'] },
  },
} as const

/** Keeps other sites from using a visitor's browser against the app. */
export async function guardBrowsers(app: App, settings: Settings): Promise<void> {
  await app.register(helmet, {
    contentSecurityPolicy: { useDefaults: false, directives: DIRECTIVES },
    // Both need HTTPS, which is for whoever runs a proxy in front to decide.
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
  })
  app.addHook('onRequest', async (request) => {
    const publicUrl = URL.parse(settings.get('publicUrl') ?? '')
    if (!isOurName(request.hostname, publicUrl)) {
      throw new Refusal(421, 'This server does not go by that name. Set it as the public URL.')
    }
    if (request.method !== 'GET' && request.method !== 'HEAD' && isCrossSite(request, publicUrl)) {
      throw new Refusal(403, 'Another site may not change anything here.')
    }
  })
}

/** A site can point its own name at this machine, but it cannot be an address or a local name. */
function isOurName(given: string, publicUrl: URL | null): boolean {
  const name = given.toLowerCase().replace(/^\[|\]$/g, '')
  const own = hostname().toLowerCase()
  return isIP(name) !== 0 || ['localhost', own, `${own}.local`, publicUrl?.hostname].includes(name)
}

/** Browsers send one of these headers. A program that sends neither has nobody's cookie. */
function isCrossSite({ headers, host }: FastifyRequest, publicUrl: URL | null): boolean {
  const site = headers['sec-fetch-site']
  if (site !== undefined) return site !== 'same-origin' && site !== 'none'
  const { origin } = headers
  return origin !== undefined && URL.parse(origin)?.host !== host && origin !== publicUrl?.origin
}
