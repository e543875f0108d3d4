import { SourceError } from '@vs/range'
import type { Answer, Piece } from '../send/answer'
import { piecesOf } from '../send/pieces'
import type { Exchange } from './exchange'

/**
 * The answer, with its first piece read. Undefined if that has shown the content to be out of date,
 * while the headers can still be another version's. Any other failure is left for the sender.
 */
export async function withFirstPiece(
  answer: Answer,
  exchange: Exchange,
): Promise<Answer | undefined> {
  const pieces = piecesOf(answer, exchange)[Symbol.asyncIterator]()
  const stop = (): void => void pieces.return?.().catch(() => {})
  exchange.hold(stop)
  // The boundary of a multipart body comes before any byte of the content.
  const read = [pieces.next()]
  if (answer.parts.length > 1) read.push(pieces.next())
  const failure = await exchange.unlessAborted(
    Promise.all(read).then(
      () => undefined,
      (error: unknown) => error,
    ),
  )
  if (SourceError.is(failure, 'changed') || answer.content.hasGrown) return void stop()

  const started: AsyncIterableIterator<Piece> = {
    [Symbol.asyncIterator]: () => started,
    next: () => read.shift() ?? pieces.next(),
    return: async () => (await pieces.return?.()) ?? { done: true, value: undefined },
  }
  return { ...answer, started }
}
