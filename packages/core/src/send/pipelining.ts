import { once } from 'node:events'
import type { ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { Exchange } from '../exchange'

// One listener for each socket, however many requests are queued on it.
const queuedBySocket = new WeakMap<Socket, Set<Exchange>>()

/** Waits until a pipelined response is given the socket. Node does not tell it if that closes first. */
export async function waitForTurn(res: ServerResponse, exchange: Exchange): Promise<void> {
  const { socket } = res.req
  // A response that a test or a serverless shim made has no socket to wait for.
  if (!(socket as { server?: unknown } | undefined)?.server) return
  if (socket.destroyed) exchange.abort()

  const queued = queuedOn(socket).add(exchange)
  try {
    await exchange.unlessAborted(once(res, 'socket'))
  } finally {
    queued.delete(exchange)
  }
}

function queuedOn(socket: Socket): Set<Exchange> {
  const known = queuedBySocket.get(socket)
  if (known) return known

  const queued = new Set<Exchange>()
  queuedBySocket.set(socket, queued)
  socket.once('close', () => {
    for (const exchange of queued) exchange.abort()
  })
  return queued
}
