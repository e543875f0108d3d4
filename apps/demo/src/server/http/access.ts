import { readToken } from '@vs/tokens'
import type { FastifyRequest } from 'fastify'
import type { User } from '../../api'
import type { Media } from '../library/catalog'
import { isMember } from '../people/users'
import { notFound, Refusal } from '../refusal'
import type { Services } from '../services'
import type { App } from './app-type'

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
// A guest's own list and history, and the lab, which keeps nothing.
const OPEN_TO_GUESTS = /^\/api\/(history|saved|lab)\b/
// The routes of @vs/playback, which ask `mayWatch` through their own hook.
const AUTHORIZED_BY_PLAYBACK = /^\/(stream\/media_file|api\/media-file)\//

/** Route options that say who may call it. */
export function allow(access: Access): { config: { access: Access } } {
  return { config: { access } }
}

/** Tells who is calling, and holds each route to its `access`. A route without one cannot be added. */
export function enforceAccess(app: App, services: Services): void {
  const { credentials, config } = services
  app.decorateRequest('user')
  app.addHook('onRoute', ({ config: own, url }) => {
    if (!own?.access && !AUTHORIZED_BY_PLAYBACK.test(url))
      throw new Error(`The route ${url} does not say who may call it`)
  })
  app.addHook('onRequest', async (request, reply) => {
    const { access = 'anyone' } = request.routeOptions.config
    const person = credentials.userOf('session', request.cookies[SESSION_COOKIE])
    const bearer = /^bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1]
    const user = person ?? credentials.userOf('api', bearer)
    // Guests count only in guest mode, and there nobody else does.
    request.user = user?.isGuest === config.isForGuests ? user : undefined
    const changes = request.method !== 'GET' && request.method !== 'HEAD'
    if (config.isForGuests && changes && !OPEN_TO_GUESTS.test(request.routeOptions.url ?? '')) {
      throw new Refusal(403, 'This is a public demo, where nothing can be changed.')
    }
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
  return media !== undefined && (media.isPublic || isMember(user) || shares.admits(token, media.id))
}

/** Throws unless the caller may watch the file that the route's `:id` names. */
export async function checkViewer(request: FastifyRequest, services: Services): Promise<void> {
  if (!(await mayWatch(request.user, readToken(request), mediaOf(request, services), services)))
    throw notFound()
}
