import type { FastifyRequest } from 'fastify'
import Type from 'typebox'
import type { CardPage } from '../../api'
import { allow, checkViewer, mediaOf, userOf } from '../http/access'
import { type App, WITH_ID } from '../http/app-type'
import { isMember } from '../people/users'
import type { Services } from '../services'

const QUERY = Type.Partial(
  Type.Object({
    shelf: Type.Enum(['library', 'continue', 'saved', 'history']),
    kind: Type.Enum(['video', 'audio']),
    search: Type.String({ maxLength: 200 }),
    offset: Type.Integer({ minimum: 0, maximum: 1e9 }),
    limit: Type.Integer({ minimum: 1, maximum: 200 }),
  }),
)

export function shelfRoutes(app: App, services: Services): void {
  const { shelves, scanner, jobs } = services
  const byId = { ...allow('user'), schema: { params: WITH_ID } }
  // A guest is a user, and yet may not learn that an unlisted file exists.
  const ifVisible = { preHandler: (request: FastifyRequest) => checkViewer(request, services) }

  app.get(
    '/api/media',
    { ...allow('anyone'), schema: { querystring: QUERY } },
    ({ user, query }): CardPage => ({
      ...shelves.page(user, query),
      // Even a count of files says something about what is unlisted.
      scan: isMember(user) ? scanner.progress : undefined,
      isBusy: scanner.progress !== undefined || jobs.isBusy,
    }),
  )

  const position = Type.Object({ position: Type.Number({ minimum: 0 }) })
  app.put(
    '/api/history/:id',
    { ...allow('user'), ...ifVisible, schema: { body: position } },
    (request, reply) => {
      shelves.notePosition(userOf(request).id, mediaOf(request, services).id, request.body.position)
      return reply.code(204).send()
    },
  )

  app.delete('/api/history/:id', byId, (request, reply) => {
    shelves.forgetHistory(userOf(request).id, request.params.id)
    return reply.code(204).send()
  })

  app.delete('/api/history', allow('user'), (request, reply) => {
    shelves.forgetHistory(userOf(request).id)
    return reply.code(204).send()
  })

  app.put('/api/saved/:id', { ...byId, ...ifVisible }, (request, reply) => {
    shelves.save(userOf(request).id, mediaOf(request, services).id)
    return reply.code(204).send()
  })

  app.delete('/api/saved/:id', byId, (request, reply) => {
    shelves.unsave(userOf(request).id, request.params.id)
    return reply.code(204).send()
  })
}
