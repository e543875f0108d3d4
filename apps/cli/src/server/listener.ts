import { createServer, type Server as HttpServer } from 'node:http'
import { createSecureServer, type Http2SecureServer, type Http2Session } from 'node:http2'
import type { Server, Socket } from 'node:net'
import type { NodeRequest, NodeResponse } from '@vs/core'
import type { Certificate } from './certificate'

/** As nginx's keepalive_timeout. Node would keep a silent HTTP/2 connection for ever. */
const IDLE_SESSION_MS = 75_000
/** In megabytes. Paused streams count against it, and over Node's own 10 new ones are refused. */
const SESSION_MEMORY = 64
const STREAMS_AT_ONCE = 128

export type Handler = (req: NodeRequest, res: NodeResponse) => void

/** A server of HTTP/1.1, or with a certificate also of HTTP/2, that can stop gently or at once. */
export class Listener {
  readonly server: Server
  /** Resolves when it has been stopped, and its last connection has ended. */
  readonly closed: Promise<void>
  readonly #sockets = new Set<Socket>()
  readonly #sessions = new Set<Http2Session>()
  #isDraining = false

  constructor(handler: Handler, certificate?: Certificate) {
    this.server = certificate ? this.#secureServer(handler, certificate) : createServer(handler)
    this.server.on('connection', (socket) => keepUntilClosed(this.#sockets, socket))
    this.closed = new Promise((closed) => this.server.once('close', closed))
  }

  /** For new connections. Those that are open go on as they are. */
  renew(certificate: Certificate): void {
    const server = this.server as Http2SecureServer
    server.setSecureContext(certificate)
  }

  /** Takes no more requests, and lets the running responses finish. */
  drain(): void {
    if (this.#isDraining) return
    this.#isDraining = true
    this.server.close()
    for (const session of this.#sessions) session.close()
    // Node tells of no moment at which a connection falls idle.
    const sweep = setInterval(
      () => (this.server as Partial<HttpServer>).closeIdleConnections?.(),
      20,
    )
    void this.closed.then(() => clearInterval(sweep))
  }

  halt(): void {
    this.drain()
    for (const socket of this.#sockets) socket.destroy()
  }

  #secureServer(handler: Handler, certificate: Certificate): Http2SecureServer {
    const options = {
      ...certificate,
      allowHTTP1: true,
      maxSessionMemory: SESSION_MEMORY,
      settings: { maxConcurrentStreams: STREAMS_AT_ONCE },
    }
    return createSecureServer(options, handler).on('session', (session) => {
      keepUntilClosed(this.#sessions, session)
      // Closing lets the streams that are open finish.
      session.setTimeout(IDLE_SESSION_MS, () => session.close())
      if (this.#isDraining) session.close()
    })
  }
}

function keepUntilClosed<Open extends Socket | Http2Session>(all: Set<Open>, one: Open): void {
  all.add(one)
  const emitter: NodeJS.EventEmitter = one
  emitter.once('close', () => all.delete(one))
}
