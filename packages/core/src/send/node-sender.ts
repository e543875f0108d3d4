import type { FileSpan } from '@vs/range'
import type { Answer } from '../answer'
import { cacheControlFor } from '../cache-control'
import type { Exchange } from '../exchange'
import { problemFor } from '../problem'
import type { NodeResponse } from '../request'
import { bufferPool } from './buffer-pool'
import { Connection } from './connection'
import { discard, piecesOf, readFully } from './pieces'

/** Answers on a Node response, with a problem document if need be, and ends the exchange. */
export async function sendToNode(
  res: NodeResponse,
  exchange: Exchange,
  decide: (exchange: Exchange) => Answer | Promise<Answer>,
): Promise<void> {
  const connection = new Connection(res, exchange)
  try {
    await connection.turn()
    const answer = await decide(exchange)
    const inherited = res.getHeader('cache-control')
    if (inherited !== undefined) {
      answer.headers['cache-control'] = cacheControlFor(
        exchange.recipe,
        answer.status,
        `${inherited}`,
      )
    }
    connection.begin(answer)
    if (answer.parts.length > 0) await sendBody(answer, connection, exchange)
    connection.end()
  } catch (cause) {
    const error = exchange.explain(cause)
    const viewerLeft = error.code === 'request_aborted'
    connection.fail(viewerLeft ? undefined : problemFor(error, exchange.request.method))
    return exchange.fail(error)
  }
  return exchange.end('completed')
}

async function sendBody(answer: Answer, connection: Connection, exchange: Exchange): Promise<void> {
  const length = Number(answer.headers['content-length'])
  const pieces = piecesOf(answer, exchange)
  try {
    // Stops at the last byte, since the viewer may hang up as soon as it has that.
    while (exchange.bytesSent !== length) {
      const { done, value: piece } = await exchange.unlessAborted(pieces.next())
      if (done) return
      if (piece instanceof Uint8Array) await connection.write(piece)
      else await sendSpan(piece, connection, exchange.recipe.bufferSize)
    }
  } finally {
    discard(pieces)
  }
}

async function sendSpan(span: FileSpan, connection: Connection, bufferSize: number): Promise<void> {
  const copy = connection.isDirect ? copyThroughPool : copyThroughNewBuffer
  for (let sent = 0; sent < span.length; ) {
    const length = Math.min(span.length - sent, bufferSize)
    sent += await copy(span.fd, span.position + sent, length, connection)
  }
}

async function copyThroughPool(
  fd: number,
  position: number,
  length: number,
  connection: Connection,
): Promise<number> {
  const buffer = bufferPool.take(length)
  const chunk = length < buffer.length ? buffer.subarray(0, length) : buffer
  try {
    await readFully(fd, chunk, position)
    await connection.write(chunk)
  } catch (error) {
    bufferPool.forget(buffer)
    throw error
  }
  bufferPool.reuse(buffer)
  return chunk.length
}

async function copyThroughNewBuffer(
  fd: number,
  position: number,
  length: number,
  connection: Connection,
): Promise<number> {
  const chunk = Buffer.allocUnsafeSlow(length)
  await readFully(fd, chunk, position)
  await connection.write(chunk)
  return length
}
