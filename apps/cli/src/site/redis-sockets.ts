import type { Redis } from 'ioredis'

/** ioredis listens for one error of a socket. A TLS handshake that is cut short can raise two. */
export function surviveSecondErrors(client: Redis): void {
  // The socket is made just after this event.
  client.on('connecting', () => setImmediate(() => client.stream?.on('error', () => {})))
}
