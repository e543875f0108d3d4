import { mkdir, readFile, rename, rm, stat } from 'node:fs/promises'
import { join, parse } from 'node:path'
import { FileStore } from '@tus/file-store'
import { Server, type Upload } from '@tus/server'
import { allow } from '../http/access'
import type { App } from '../http/app-type'
import { kindByName } from '../library/file-names'
import { notFound, Refusal } from '../refusal'
import type { Services } from '../services'

const PATH = '/api/uploads'
const ABANDONED_MS = 7 * 86_400_000
const NOT_IN_A_FILE_NAME = /[\p{Cc}<>:"/\\|?*]|^[.\s]+/gu

/** Resumable uploads, by the tus protocol. With `mediaId` in its metadata, an upload is subtitles. */
export function uploadRoutes(app: App, services: Services): void {
  const { config, catalog, captions, scanner } = services
  const directory = join(config.dataFolder, 'incoming')
  const datastore = new FileStore({ directory, expirationPeriodInMilliseconds: ABANDONED_MS })

  async function check({ metadata, size = Infinity }: Upload): Promise<void> {
    if (!metadata?.mediaId) {
      if (!kindByName(metadata?.filename ?? ''))
        throw new Refusal(415, 'That is not a video or audio file.')
    } else if (!catalog.find(metadata.mediaId)) throw notFound()
    else captions.checkSize(size)
  }

  async function keep({ id, metadata }: Upload): Promise<void> {
    const received = join(directory, id)
    const name = metadata?.filename ?? ''
    try {
      if (metadata?.mediaId) return captions.add(metadata.mediaId, name, await readFile(received))
      // A folder for each upload, so that none can replace another.
      await mkdir(join(config.uploadsFolder, id), { recursive: true })
      await rename(received, join(config.uploadsFolder, id, safeName(name)))
      void scanner.scan()
    } finally {
      await Promise.all([received, `${received}.json`].map((path) => rm(path, { force: true })))
    }
  }

  const tus = new Server({
    path: PATH,
    datastore,
    relativeLocation: true,
    allowedOrigins: () => false,
    onUploadCreate: (_, upload) => check(upload).then(() => ({})),
    onUploadFinish: (_, upload) => keep(upload).then(() => ({})),
    onResponseError: (_, error) =>
      error instanceof Refusal ? { status_code: error.status, body: error.message } : undefined,
  })

  app.addHook('onReady', async () => {
    if (await stat(directory).catch(() => false)) await tus.cleanUpExpiredUploads()
  })
  app.addContentTypeParser('application/offset+octet-stream', (_request, _body, done) => done(null))
  for (const url of [PATH, `${PATH}/:id(^[\\da-f]+$)`]) {
    app.route({
      ...allow('admin'),
      method: url === PATH ? 'POST' : ['HEAD', 'PATCH', 'DELETE'],
      url,
      handler: (request, reply) => tus.handle(request.raw, reply.hijack().raw),
    })
  }
}

/** Good on every file system, and short enough for them in any script. */
function safeName(given: string): string {
  const { name, ext } = parse(given.replace(NOT_IN_A_FILE_NAME, '_'))
  return [...name].slice(0, 60).join('') + ext
}
