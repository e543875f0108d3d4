import Type from 'typebox'
import type { SystemStatus } from '../../api'
import { allow } from '../http/access'
import { type App, WITH_ID } from '../http/app-type'
import { publicUrlOf } from '../http/public-url'
import { notFound } from '../refusal'
import type { Services } from '../services'

export function systemRoutes(app: App, services: Services): void {
  const { folders, catalog, scanner, jobs, pictures, settings, labCache, playback } = services
  const admin = allow('admin')

  app.get(
    '/api/system',
    admin,
    async (): Promise<SystemStatus> => ({
      folders: folders.statuses(),
      publicUrl: settings.get('publicUrl') ?? '',
      scan: scanner.progress,
      ...jobs.status(),
      bytes: {
        pictures: pictures.bytes,
        uploads: catalog.bytesIn('uploads'),
        prewarmed: (await playback.prewarmUsage()).bytes,
        labCache: (await labCache.status()).bytes,
      },
    }),
  )

  const publicUrl = Type.Object({ publicUrl: Type.String({ maxLength: 300 }) })
  app.put('/api/settings', { ...admin, schema: { body: publicUrl } }, ({ body }, reply) => {
    settings.set('publicUrl', publicUrlOf(body.publicUrl))
    return reply.code(204).send()
  })

  const folder = Type.Object({ path: Type.String({ pattern: '\\S', maxLength: 4096 }) })
  app.post('/api/folders', { ...admin, schema: { body: folder } }, async ({ body }, reply) => {
    await folders.add(body.path)
    void scanner.scan()
    return reply.code(204).send()
  })

  app.delete('/api/folders/:id', { ...admin, schema: { params: WITH_ID } }, ({ params }, reply) => {
    if (!folders.remove(params.id)) throw notFound()
    return reply.code(204).send()
  })

  app.post('/api/scan', admin, (_, reply) => {
    jobs.forgetEnded()
    void services.reindex()
    return reply.code(204).send()
  })

  app.delete('/api/jobs/:id', { ...admin, schema: { params: WITH_ID } }, ({ params }, reply) => {
    if (!jobs.cancel(Number(params.id) || 0)) throw notFound()
    return reply.code(204).send()
  })
}
