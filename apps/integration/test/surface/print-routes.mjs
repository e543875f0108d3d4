// Loaded before a Fastify app, it prints each route that the app adds.
import { subscribe } from 'node:diagnostics_channel'

subscribe('fastify.initialization', ({ fastify }) => {
  fastify.addHook('onRoute', ({ method, url }) => {
    for (const one of [method].flat()) console.log(`route ${one} ${url}`)
  })
})
