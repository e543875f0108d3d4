import { rm, rmdir } from 'node:fs/promises'
import { dirname } from 'node:path'
import { devices, guessDevice, predict } from '@vs/playback'
import { readToken } from '@vs/tokens'
import type { FastifyRequest } from 'fastify'
import Type from 'typebox'
import type { Details } from '../../api'
import { allow, mediaOf } from '../http/access'
import type { App } from '../http/app-type'
import { linksTo } from '../http/links'
import { trackLabel } from '../library/captions'
import { mediaUrl, pictureUrl, queryWith } from '../library/urls'
import { notFound, Refusal } from '../refusal'
import type { Services } from '../services'

/** One file: what the player needs to know, and what an admin can do to it. */
export function mediaRoutes(app: App, services: Services): void {
  const { catalog, pictures, captions } = services

  app.get('/api/media/:id', allow('viewer'), (request) => detailsFor(request, services))

  const visibility = Type.Object({ isPublic: Type.Boolean() })
  app.patch(
    '/api/media/:id',
    { ...allow('admin'), schema: { body: visibility } },
    (request, reply) => {
      catalog.setPublic(mediaOf(request, services).id, request.body.isPublic)
      return reply.code(204).send()
    },
  )

  // The caller names the file, so that an id alone can never delete the wrong one.
  const confirmation = Type.Object({ path: Type.String() })
  app.delete(
    '/api/media/:id',
    { ...allow('admin'), schema: { body: confirmation } },
    async (request, reply) => {
      const { id, absolutePath, folderId } = mediaOf(request, services)
      if (folderId === 'samples')
        throw new Refusal(409, 'The samples stay. Take their folder out instead.')
      if (request.body.path !== absolutePath)
        throw new Refusal(409, 'That is not this file’s path.')
      await rm(absolutePath).catch(({ code }: NodeJS.ErrnoException) => {
        const hint = code === 'ENOENT' ? 'Is its drive plugged in?' : 'Its folder may be read-only.'
        throw new Refusal(409, `The file cannot be deleted. ${hint}`)
      })
      if (folderId === 'uploads') await rmdir(dirname(absolutePath)).catch(() => {})
      await pictures.remove(id)
      catalog.forget(id)
      return reply.code(204).send()
    },
  )

  const caption = Type.Object({ id: Type.String(), key: Type.String() })
  app.delete(
    '/api/media/:id/captions/:key',
    { ...allow('admin'), schema: { params: caption } },
    ({ params }, reply) => {
      if (!captions.remove(params.id, params.key)) throw notFound()
      return reply.code(204).send()
    },
  )
}

async function detailsFor(request: FastifyRequest, services: Services): Promise<Details> {
  const { playback, shelves, shares, pictures, captions, settings, jobs, films, lookups } = services
  const { user } = request
  const media = mediaOf(request, services)
  const { id, absolutePath, kind } = media
  const shown = readToken(request)
  const token = (await shares.admits(shown, id)) ? shown : undefined

  const device = devices[guessDevice(request.headers['user-agent'] ?? '')]
  const [probe, prediction] = await Promise.all([
    playback.probe(absolutePath),
    playback.predict(absolutePath, device),
  ]).catch(() => {
    throw new Refusal(404, 'The file cannot be read. Is its drive plugged in?')
  })
  // The player switches audio through HLS, which is all that a device with no containers has.
  const asHls = predict(probe, { ...device, containers: {} }, { ffmpeg: services.hasFfmpeg })
  const audio =
    asHls.state === 'adaptive' ? probe.tracks.filter(({ type }) => type === 'audio') : []
  const film = films.of(id)
  const cover = pictures.find(id, 'cover')
  const main = audio.find((track) => track.default) ?? audio[0]
  if (kind === 'video' && prediction.state !== 'not_playable') pictures.wantSprite(id)

  return {
    ...shelves.card(user, id, token),
    prediction,
    stream: `/stream/media_file/${id}/master.m3u8${queryWith(token)}`,
    captions: await captions.list(media, probe, token),
    audioTracks: audio.map((track, index) => ({
      id: track.id,
      label: trackLabel(track, `Track ${index + 1}`),
      isDefault: track === main,
    })),
    thumbnails: pictures.find(id, 'sprite.vtt') && mediaUrl(id, 'pictures/sprite.vtt', token),
    film: film && { ...film, cover: cover && pictureUrl(id, 'cover', cover.size, token) },
    isChanging: jobs.isPending('sprite', id) || lookups.isPending(id),
    queue: kind === 'audio' ? shelves.queueAround(user, media) : [],
    links: media.isPublic || token ? linksTo(id, token, request, settings) : undefined,
    path: user?.isAdmin && media.folderId !== 'samples' ? absolutePath : undefined,
  }
}
