import { join } from 'node:path'
import fastifyStatic from '@fastify/static'
import type { FastifyReply } from 'fastify'
import { allow } from '../http/access'
import type { App } from '../http/app-type'
import { EMBEDDABLE } from '../http/browser-guards'
import { notFound } from '../refusal'

const PAGES = [
  '',
  'watch/:id',
  'list',
  'history',
  'lab',
  'sign-in',
  'setup',
  'account',
  'upload',
  'system',
  'settings',
]

/** The front end: one page that routes itself, and its bundled assets. */
export async function pageRoutes(app: App, webFolder: string): Promise<void> {
  await app.register(fastifyStatic, { root: webFolder, serve: false })
  const sendPage = (reply: FastifyReply): FastifyReply =>
    reply.sendFile('index.html', { cacheControl: false })

  app.get('/assets/*', allow('anyone'), (request, reply) => {
    const name = (request.params as { '*': string })['*']
    // Their names hold a hash of their content.
    return reply.sendFile(name, join(webFolder, 'assets'), { maxAge: '1y', immutable: true })
  })
  app.get('/embed/:id', { ...allow('anyone'), helmet: EMBEDDABLE }, (_, reply) => sendPage(reply))
  for (const page of PAGES) app.get(`/${page}`, allow('anyone'), (_, reply) => sendPage(reply))

  app.setNotFoundHandler((request, reply) => {
    if (!request.headers.accept?.includes('text/html')) throw notFound()
    return sendPage(reply.code(404))
  })
}
