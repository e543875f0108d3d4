import { readToken } from '@vs/tokens'
import type { FastifyRequest } from 'fastify'
import type { User } from '../../api'
import type { Media } from '../library/catalog'
import type { Services } from '../services'
import type { App } from './app-type'
import { notFound, Refusal } from './refusal'

/**
 * - `viewer`: whoever may watch the file that `:id` names.
 * - `user`: signed in, or holding an API token.
 * - `person` and `admin`: signed in. An API token is not enough.
 */
export type Access = 'anyone' | 'viewer' | 'user' | 'person' | 'admin'

declare module 'fastify' {
  interface FastifyContextConfig {
    readonly access?: Access
  }

  interface FastifyRequest {
    user: User | undefined
  }
}

export const SESSION_COOKIE = 'vs_session'
// The routes of @vs/playback, which ask `mayWatch` through their own hook.
const AUTHORIZED_BY_PLAYBACK = /^\/(stream\/media_file|api\/media-file)\//

/** Route options that say who may call it. */
export function allow(access: Access): { config: { access: Access } } {
  return { config: { access } }
}

/** Tells who is calling, and holds each route to its `access`. A route without one cannot be added. */
export function enforceAccess(app: App, services: Services): void {
  const { credentials } = services
  app.decorateRequest('user')
  app.addHook('onRoute', ({ config, url }) => {
    if (!config?.access && !AUTHORIZED_BY_PLAYBACK.test(url))
      throw new Error(`The route ${url} does not say who may call it`)
  })
  app.addHook('onRequest', async (request, reply) => {
    const { access = 'anyone' } = request.routeOptions.config
    const person = credentials.userOf('session', request.cookies[SESSION_COOKIE])
    const bearer = /^bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1]
    request.user = person ?? credentials.userOf('api', bearer)
    // What a route answers depends on who asks, so no shared cache may keep it.
    reply.header(
      'cache-control',
      request.url.startsWith('/api/') ? 'no-store' : 'private, no-cache',
    )

    if (access === 'anyone') return
    if (access === 'viewer') return checkViewer(request, services)
    if (!request.user) throw new Refusal(401, 'Sign in first.')
    if (access !== 'user' && !person) throw new Refusal(403, 'An API token may not do this.')
    if (access === 'admin' && !request.user.isAdmin)
      throw new Refusal(403, 'Only an admin may do this.')
  })
}

/** The caller of a route that only users may call. */
export function userOf({ user }: FastifyRequest): User {
  if (user) return user
  throw new Refusal(401, 'Sign in first.')
}

/** The file that the route's `:id` names. */
export function mediaOf(request: FastifyRequest, { catalog }: Services): Media {
  const media = catalog.find((request.params as { id: string }).id)
  if (media) return media
  throw notFound()
}

/** The one rule for a file, its pictures, its captions and its segments. */
export async function mayWatch(
  user: User | undefined,
  token: string | undefined,
  media: Media | undefined,
  { shares }: Services,
): Promise<boolean> {
  return (
    media !== undefined && (media.isPublic || user !== undefined || shares.admits(token, media.id))
  )
}

async function checkViewer(request: FastifyRequest, services: Services): Promise<void> {
  if (!(await mayWatch(request.user, readToken(request), mediaOf(request, services), services)))
    throw notFound()
}
