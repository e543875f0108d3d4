import { type BodyEnding, bodyStream } from '@vs/range'
import { type Answer, answerFor } from '../answer'
import { toStreamError } from '../errors'
import type { Exchange } from '../exchange'
import { problemFor } from '../problem'
import { discard, piecesOf, readFully } from './pieces'

type Chunks = AsyncGenerator<Uint8Array, void>

/** Answers with a Fetch `Response`, a problem document if need be. Its body ends the exchange. */
export async function sendAsResponse(exchange: Exchange): Promise<Response> {
  try {
    const answer = await answerFor(exchange)
    const init = { status: answer.status, headers: answer.headers }
    if (answer.parts.length === 0) {
      const response = new Response(null, init)
      exchange.status = answer.status
      await exchange.end('completed')
      return response
    }
    const chunks = await withFirstChunkRead(chunksOf(answer, exchange), exchange)
    return new Response(toBody(chunks, answer, exchange), init)
  } catch (cause) {
    const error = exchange.explain(cause)
    await exchange.fail(error)
    const { body, ...init } = problemFor(error, exchange.request.method)
    return new Response(body, init)
  }
}

export function webBody(answer: Answer, exchange: Exchange): ReadableStream<Uint8Array> {
  return toBody(chunksOf(answer, exchange), answer, exchange)
}

function toBody(
  chunks: AsyncIterator<Uint8Array>,
  { status, headers }: Answer,
  exchange: Exchange,
): ReadableStream<Uint8Array> {
  exchange.status = status
  return bodyStream(chunks, {
    length: Number(headers['content-length']),
    signal: exchange.signal,
    idleTimeout: exchange.recipe.instance.settings.idleTimeout,
    onEnd({ outcome, bytes, error }: BodyEnding): void {
      exchange.bytesSent = bytes
      if (outcome === 'failed') exchange.report(error)
      void exchange.end(outcome)
    },
  })
}

/** The reader keeps these chunks, so none comes from the pool. */
async function* chunksOf(answer: Answer, exchange: Exchange): Chunks {
  const { bufferSize } = exchange.recipe
  try {
    for await (const piece of piecesOf(answer, exchange)) {
      if (piece instanceof Uint8Array) {
        yield piece
        continue
      }
      for (let offset = 0; offset < piece.length; offset += bufferSize) {
        const chunk = Buffer.allocUnsafeSlow(Math.min(bufferSize, piece.length - offset))
        await readFully(piece.fd, chunk, piece.position + offset)
        yield chunk
      }
    }
  } catch (cause) {
    throw toStreamError(cause)
  }
}

/** A source that fails at its first read gets a proper error response, as it does in `output`. */
async function withFirstChunkRead(
  chunks: Chunks,
  exchange: Exchange,
): Promise<AsyncIterator<Uint8Array>> {
  let first: IteratorResult<Uint8Array> | undefined
  try {
    first = await exchange.unlessAborted(chunks.next())
  } catch (error) {
    discard(chunks)
    throw error
  }
  return {
    next(): Promise<IteratorResult<Uint8Array>> {
      const result = first
      first = undefined
      return result ? Promise.resolve(result) : chunks.next()
    },
    return: (): Promise<IteratorResult<Uint8Array>> => chunks.return(),
  }
}
