import Type from 'typebox'
import type { ServicesStatus } from '../../api'
import { allow, mediaOf } from '../http/access'
import type { App } from '../http/app-type'
import { Refusal } from '../refusal'
import type { Services } from '../services'

const BY_NAME = Type.Object({ name: Type.Enum(['tmdb', 'openSubtitles', 'qbittorrent']) })
const FORM = { params: BY_NAME, body: Type.Record(Type.String(), Type.String({ maxLength: 2000 })) }
const BY_HASH = Type.Object({ hash: Type.String() })
// One link: qBittorrent would take a second line for another URL to fetch.
const MAGNET = /^magnet:\?\S*xt=urn:bt[im]h:\S+$/i

export function outsideRoutes(app: App, services: Services): void {
  serviceRoutes(app, services)
  lookupRoutes(app, services)
  downloadRoutes(app, services)
}

function serviceRoutes(
  app: App,
  { connections, lookups, finder, folders, jobs, settings }: Services,
): void {
  const admin = allow('admin')

  app.get(
    '/api/services',
    admin,
    (): ServicesStatus => ({
      tmdb: connections.status('tmdb'),
      openSubtitles: connections.status('openSubtitles'),
      qbittorrent: connections.status('qbittorrent'),
      quotaResetsAt: finder.quotaResetsAt,
    }),
  )

  app.post(
    '/api/services/:name/test',
    { ...admin, schema: FORM },
    async ({ params: { name }, body }) => ({
      message: await connections.create(name, connections.complete(name, body)).test(),
    }),
  )

  app.put(
    '/api/services/:name',
    { ...admin, schema: FORM },
    async ({ params: { name }, body }, reply) => {
      const values = connections.complete(name, body)
      if (values.folder) await folders.include(values.folder)
      if (name === 'openSubtitles') {
        lookups.forget({ kind: 'subtitles' })
        // Another account has a quota of its own.
        if (body.apiKey || body.password) settings.set('quotaResetsAt', '')
      }
      connections.save(name, values)
      jobs.forgetEnded()
      lookups.queueMissing()
      return reply.code(204).send()
    },
  )

  app.delete(
    '/api/services/:name',
    { ...admin, schema: { params: BY_NAME } },
    ({ params }, reply) => {
      connections.save(params.name)
      return reply.code(204).send()
    },
  )
}

function lookupRoutes(app: App, services: Services): void {
  const { films, lookups, pictures, captions } = services

  const correction = Type.Object({ correction: Type.String({ maxLength: 300 }) })
  app.put(
    '/api/media/:id/film',
    { ...allow('admin'), schema: { body: correction } },
    async (request, reply) => {
      const media = mediaOf(request, services)
      const film = request.body.correction.trim()
      films.correct(media, film)
      // They were those of the wrong film.
      captions.removeFound(media.id)
      await pictures.forget(media.id, 'cover')
      if (film) for (const kind of ['details', 'subtitles'] as const) lookups.repeat(kind, media.id)
      return reply.code(204).send()
    },
  )

  app.post('/api/media/:id/find-subtitles', allow('admin'), (request, reply) => {
    lookups.repeat('other subtitles', mediaOf(request, services).id)
    return reply.code(204).send()
  })
}

function downloadRoutes(app: App, { downloads }: Services): void {
  const admin = allow('admin')

  app.get('/api/downloads', admin, () => downloads.list())

  app.post('/api/downloads', { ...admin, bodyLimit: 10 * 2 ** 20 }, async ({ body }, reply) => {
    const magnet = `${Object(body).magnet}`.trim()
    if (!Buffer.isBuffer(body) && !MAGNET.test(magnet))
      throw new Refusal(400, 'That is not a magnet link.')
    await downloads.client.add(Buffer.isBuffer(body) ? new Uint8Array(body) : magnet)
    return reply.code(204).send()
  })

  for (const action of ['pause', 'resume'] as const) {
    app.post(
      `/api/downloads/:hash/${action}`,
      { ...admin, schema: { params: BY_HASH } },
      async ({ params }, reply) => {
        await downloads.client.switch(params.hash, action)
        return reply.code(204).send()
      },
    )
  }

  app.delete(
    '/api/downloads/:hash',
    { ...admin, schema: { params: BY_HASH } },
    async ({ params }, reply) => {
      await downloads.remove(params.hash)
      return reply.code(204).send()
    },
  )
}
