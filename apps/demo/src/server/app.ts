import cookie from '@fastify/cookie'
import type { TypeBoxTypeProvider } from '@fastify/type-provider-typebox'
import { fastifyVideo } from '@vs/fastify-adapter'
import fastify, { type FastifyServerOptions } from 'fastify'
import { type Config, configOf, type Flags } from './config'
import { enforceAccess } from './http/access'
import type { App } from './http/app-type'
import { guardBrowsers } from './http/browser-guards'
import { answerError } from './http/errors'
import { publicUrlOf } from './http/public-url'
import { accountRoutes } from './routes/account-routes'
import { labRoutes } from './routes/lab-routes'
import { mediaRoutes } from './routes/media-routes'
import { outsideRoutes } from './routes/outside-routes'
import { pageRoutes } from './routes/page-routes'
import { sessionRoutes } from './routes/session-routes'
import { shelfRoutes } from './routes/shelf-routes'
import { streamRoutes } from './routes/stream-routes'
import { systemRoutes } from './routes/system-routes'
import { uploadRoutes } from './routes/upload-routes'
import { createServices, type Services } from './services'

interface Demo {
  readonly app: App
  readonly services: Services
  /** Resolves when the first scan has ended. */
  readonly scanned: Promise<void>
}

/** The whole app, not yet listening. It starts to scan its folders. */
export async function createApp(flags: Flags, given: Config = configOf(flags)): Promise<Demo> {
  const options: FastifyServerOptions = {
    // Requests are not logged: their URLs hold share tokens.
    logger: { level: 'error' },
    trustProxy: flags.trustProxy,
    forceCloseConnections: true,
  }
  const app: App = fastify(options).withTypeProvider<TypeBoxTypeProvider>()
  const services = await createServices(given, (error) => app.log.error(error))
  const { config, settings, folders, jobs } = services
  app.addHook('onClose', services.close)
  if (flags.publicUrl !== undefined) settings.set('publicUrl', publicUrlOf(flags.publicUrl))
  for (const folder of flags.media ?? []) await folders.add(folder)

  app.setErrorHandler(answerError)
  app.addContentTypeParser('application/octet-stream', { parseAs: 'buffer' }, (_, bytes, done) =>
    done(null, bytes),
  )
  await app.register(cookie).register(fastifyVideo, { videos: services.videos })
  await guardBrowsers(app, settings)
  enforceAccess(app, services)

  sessionRoutes(app, services)
  accountRoutes(app, services)
  shelfRoutes(app, services)
  mediaRoutes(app, services)
  systemRoutes(app, services)
  uploadRoutes(app, services)
  outsideRoutes(app, services)
  await streamRoutes(app, services)
  await labRoutes(app, services)
  await pageRoutes(app, config.webFolder)

  jobs.start()
  return { app, services, scanned: services.reindex() }
}
