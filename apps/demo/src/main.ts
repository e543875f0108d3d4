import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { parseArgs } from 'node:util'
import { createApp } from './app'

const HOST = '127.0.0.1'
const USUAL_PORT = 3000

try {
  const { values } = parseArgs({ options: { port: { type: 'string' } } })
  const chosen = values.port ?? process.env.PORT
  const app = createApp()
  const port = await (chosen
    ? listen(app, Number(chosen))
    : listen(app, USUAL_PORT).catch(() => listen(app, 0)))
  console.log(`The demo is at http://${HOST}:${port}`)
} catch (error) {
  console.error(`The demo could not start: ${(error as Error).message}`)
  process.exitCode = 1
}

async function listen(app: Server, port: number): Promise<number> {
  await once(app.listen(port, HOST), 'listening')
  return (app.address() as AddressInfo).port
}
