import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Mount, VideoStream } from '@vs/core'
import { applyCors } from './cors'
import { RequestLog } from './request-log'
import type { ServerFlags } from './server-flags'
import { shutDownOnSignal } from './shutdown'
import { UsageError } from './usage-error'

// Node's own 511 drops connections when a crowd arrives at once. The kernel caps it in any case.
const BACKLOG = 4096

/** Serves until a signal has shut the server down. */
export async function runServer(
  videos: VideoStream,
  mount: Mount,
  flags: ServerFlags,
): Promise<void> {
  const log = new RequestLog(flags.json === true)
  videos.on('onError', (event) => log.failure(event))
  const server = createServer((req, res) => {
    if (flags.cors && applyCors(flags.cors, req, res)) return
    const chain = mount.chainFor(req.url ?? '/')
    const logged = flags.quiet ? chain : chain.on('afterStream', (event) => log.request(req, event))
    void logged.output(req, res)
  })
  // A log reader that has gone, as in `vs serve | head`, is no reason to drop viewers.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

  const url = await listen(server, flags)
  const stopped = shutDownOnSignal(server, videos)
  console.error(`Serving ${mount.id} at ${url}`)
  await stopped
}

async function listen(server: Server, { host, port }: ServerFlags): Promise<string> {
  try {
    await once(server.listen({ host, port, backlog: BACKLOG }), 'listening')
  } catch (error) {
    throw new UsageError(explainListenError(error as NodeJS.ErrnoException, host, port))
  }
  server.on('error', (error) => console.error(`Could not accept a connection: ${error.message}`))
  const bound = server.address() as AddressInfo
  return `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`
}

function explainListenError(error: NodeJS.ErrnoException, host: string, port: number): string {
  switch (error.code) {
    case 'EADDRINUSE':
      return `port ${port} is already in use on ${host}; choose another with --port`
    case 'EACCES':
      return `no permission to listen on port ${port}; choose one above 1023 with --port`
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `"${host}" is not an address of this machine; choose another with --host`
    default:
      return `cannot listen on ${host}:${port}: ${error.message}`
  }
}
