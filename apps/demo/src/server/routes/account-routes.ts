import Type from 'typebox'
import type { NewShare } from '../../api'
import { allow, mediaOf, userOf } from '../http/access'
import { type App, NAME, WITH_ID } from '../http/app-type'
import { linksTo } from '../http/links'
import { notFound, Refusal } from '../refusal'
import type { Services } from '../services'

const WEEK = 7 * 86_400

/** Users, API tokens and share links. */
export function accountRoutes(app: App, services: Services): void {
  const { users, credentials, shares, settings } = services
  const byId = { schema: { params: WITH_ID } }

  app.get('/api/users', allow('admin'), () => users.list())

  const newUser = Type.Object({
    name: NAME,
    password: Type.String({ maxLength: 1024 }),
    isAdmin: Type.Boolean(),
  })
  app.post('/api/users', { ...allow('admin'), schema: { body: newUser } }, ({ body }) =>
    users.add(body),
  )

  app.delete('/api/users/:id', { ...allow('admin'), ...byId }, (request, reply) => {
    // So there is always an admin left.
    if (request.params.id === userOf(request).id)
      throw new Refusal(409, 'You cannot remove yourself.')
    if (!users.remove(request.params.id)) throw notFound()
    return reply.code(204).send()
  })

  app.get('/api/tokens', allow('person'), (request) => credentials.apiTokensOf(userOf(request).id))

  app.post(
    '/api/tokens',
    { ...allow('person'), schema: { body: Type.Object({ name: NAME }) } },
    (request) => credentials.issue('api', userOf(request).id, request.body.name),
  )

  app.delete('/api/tokens/:id', { ...allow('person'), ...byId }, (request, reply) => {
    if (!credentials.revokeApiToken(userOf(request).id, request.params.id)) throw notFound()
    return reply.code(204).send()
  })

  app.get('/api/shares', allow('user'), (request) => shares.listFor(userOf(request)))

  const life = Type.Object({
    expiresIn: Type.Optional(Type.Integer({ minimum: 1, maximum: 366 * 86_400 })),
  })
  app.post(
    '/api/media/:id/shares',
    { ...allow('user'), schema: { body: life } },
    (request): NewShare => {
      const { id: mediaId, title } = mediaOf(request, services)
      const { token, ...share } = shares.create(
        userOf(request).id,
        mediaId,
        request.body.expiresIn ?? WEEK,
      )
      return { ...share, mediaId, title, links: linksTo(mediaId, token, request, settings) }
    },
  )

  app.delete('/api/shares/:id', { ...allow('user'), ...byId }, (request, reply) => {
    if (!shares.revoke(userOf(request), request.params.id)) throw notFound()
    return reply.code(204).send()
  })
}
