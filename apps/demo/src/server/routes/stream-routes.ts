import { readFile } from 'node:fs/promises'
import { VideoNotFoundError } from '@vs/core'
import { fileSource } from '@vs/drivers'
import { readToken } from '@vs/tokens'
import type { FastifyRequest } from 'fastify'
import Type from 'typebox'
import { allow, mayWatch, mediaOf } from '../http/access'
import type { App } from '../http/app-type'
import { queryWith } from '../library/urls'
import { notFound } from '../refusal'
import type { Services } from '../services'

const PICTURE = Type.Object({
  id: Type.String(),
  name: Type.Enum(['poster', 'cover', 'preview', 'sprite', 'sprite.vtt']),
})
const CAPTIONS = Type.Object({ id: Type.String(), key: Type.String() })
const DOWNLOAD = Type.Object({ download: Type.Optional(Type.String()) })

/** The bytes: files, pictures, captions and HLS. All go out through @vs/core. */
export async function streamRoutes(app: App, services: Services): Promise<void> {
  const { videos, playback, catalog, pictures, captions } = services
  const viewer = allow('viewer')

  app.get('/media/:id/file', { ...viewer, schema: { querystring: DOWNLOAD } }, (request, reply) => {
    const file = videos.local(mediaOf(request, services).absolutePath)
    return reply.sendVideo(request.query.download === undefined ? file : file.download())
  })

  app.get(
    '/media/:id/pictures/:name',
    { ...viewer, schema: { params: PICTURE } },
    async (request, reply) => {
      const { id, name } = request.params
      const picture = pictures.find(id, name)
      if (!picture) throw notFound()
      if (name !== 'sprite.vtt')
        return reply.sendVideo(videos.local(picture.path).contentType(picture.contentType))
      // Its links to the sprite need the token too.
      const query = queryWith(encodeURIComponent(readToken(request) ?? ''))
      const vtt = await readFile(picture.path, 'utf8')
      return reply.type(picture.contentType).send(vtt.replaceAll('#xywh', () => `${query}#xywh`))
    },
  )

  app.get(
    '/media/:id/captions/:key',
    { ...viewer, schema: { params: CAPTIONS } },
    async (request, reply) =>
      reply.sendVideo(await captions.chainFor(mediaOf(request, services), request.params.key)),
  )

  const routes = playback.routes<FastifyRequest>({
    videos,
    source(id) {
      const media = catalog.find(id)
      return media && fileSource(media.absolutePath)
    },
    async authorize(request, { id, action, token }) {
      if (!(await mayWatch(request.user, token, catalog.find(id), services)))
        throw new VideoNotFoundError()
      return action === 'watch' || request.user?.isAdmin === true
    },
  })
  await app.register(routes.fastify)
}
