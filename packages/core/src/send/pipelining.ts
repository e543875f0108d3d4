import { once } from 'node:events'
import { ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { NodeResponse } from '../request'
import type { Delivery } from './delivery'

// Node stops reading a flood only once queued responses have written, and ours write nothing.
const MOST_QUEUED = 32

// One listener for each socket, however many requests are queued on it.
const queuedBySocket = new WeakMap<Socket, Set<Delivery>>()

/** A response pipelined behind another has no socket yet, and should hold nothing until it has. */
export function isQueued(res: NodeResponse): res is ServerResponse {
  if (res.socket !== null || !(res instanceof ServerResponse) || res.writableEnded) return false
  // A response that a test or a serverless shim made has no socket to wait for.
  return Boolean((res.req.socket as { server?: unknown } | undefined)?.server)
}

/** Waits until a pipelined response is given the socket. Node does not tell it if that closes first. */
export async function waitForTurn(res: ServerResponse, delivery: Delivery): Promise<void> {
  const { socket } = res.req
  const queued = queuedOn(socket).add(delivery)
  if (queued.size > MOST_QUEUED) socket.destroy()
  if (socket.destroyed) delivery.abort()
  try {
    await delivery.unlessAborted(once(res, 'socket'))
  } finally {
    queued.delete(delivery)
  }
}

function queuedOn(socket: Socket): Set<Delivery> {
  const known = queuedBySocket.get(socket)
  if (known) return known

  const queued = new Set<Delivery>()
  queuedBySocket.set(socket, queued)
  socket.once('close', () => {
    for (const delivery of queued) delivery.abort()
  })
  return queued
}
