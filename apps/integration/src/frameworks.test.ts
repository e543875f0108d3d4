import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { sendVideo } from '@vs/express-adapter'
import { fastifyVideo } from '@vs/fastify-adapter'
import express5 from 'express'
import express4 from 'express4'
import fastify from 'fastify'
import { Hono } from 'hono'
import { describe } from 'vitest'
import { testHttpBehaviour } from '../../../packages/core/test/http-behaviour'
import { overServer } from '../../../packages/core/test/transports'

const inExpress = (express) => (chainFor) =>
  createServer(
    express()
      .use((req, res) => sendVideo(res, chainFor(req.url)))
      .use(({ status, headers, code, message }, _req, res, _next) =>
        res.status(status).set(headers).json({ code, message }),
      ),
  )

async function inFastify(chainFor) {
  const app = fastify().register(fastifyVideo)
  await app.all('/*', ({ url }, reply) => reply.sendVideo(chainFor(url))).ready()
  return app.server
}

function inHono(chainFor) {
  const app = new Hono().all('*', ({ req }) => chainFor(req.path).stream(req.raw))
  return createServer(getRequestListener(app.fetch))
}

describe.for([
  { name: 'Express 4', start: overServer(inExpress(express4)), ownErrors: true },
  { name: 'Express 5', start: overServer(inExpress(express5)), ownErrors: true },
  { name: 'Fastify', start: overServer(inFastify), ownErrors: true },
  { name: 'Hono', start: overServer(inHono) },
])('$name', testHttpBehaviour)
