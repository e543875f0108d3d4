import type { NodeResponse } from '../request'
import type { Answer } from './answer'
import { Connection } from './connection'
import type { Delivery } from './delivery'
import { Pieces } from './pieces'
import { isQueued, waitForTurn } from './pipelining'
import { problemFor } from './problem'
import { sendSpan } from './span-sender'

/** Answers on a Node response, with a problem document if need be, and ends the delivery. */
export async function sendToNode<Sent extends Delivery>(
  res: NodeResponse,
  delivery: Sent,
  decide: (delivery: Sent, res: NodeResponse) => Answer | Promise<Answer>,
): Promise<void> {
  const connection = new Connection(res, delivery)
  try {
    if (isQueued(res)) await waitForTurn(res, delivery)
    const answer = await decide(delivery, res)
    connection.begin(answer)
    if (answer.parts.length > 0) await sendBody(answer, connection, delivery)
    connection.end()
  } catch (cause) {
    const error = delivery.explain(cause)
    const viewerLeft = error.code === 'request_aborted'
    connection.fail(viewerLeft ? undefined : problemFor(error, delivery.request.method))
    return delivery.fail(error)
  }
  return delivery.end('completed')
}

async function sendBody(answer: Answer, connection: Connection, delivery: Delivery): Promise<void> {
  const pieces = new Pieces(answer, delivery)
  try {
    for (let piece = await pieces.next(); piece; piece = await pieces.next()) {
      if (piece instanceof Uint8Array) await connection.write(piece)
      else await sendSpan(piece, connection, delivery.recipe)
    }
  } finally {
    pieces.close()
  }
}
