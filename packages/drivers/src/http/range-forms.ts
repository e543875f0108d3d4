import type { OpenHint } from '@vs/range'
import type { Origin } from './origin'
import { fetchReply, type Reply } from './reply'

/** Reading past this much is cheaper than another request. */
export const LONGEST_SKIP: number = 256 * 1024
/** Past the end of any file, and within what any server parses. */
const FAR_END = 999_999_999_999_999
const MOST_REMEMBERED = 1000

/** The servers that ignore a range with no end, as Azure Blob does for a request with no version. */
const needingEnds = new Set<string>()

/** Asks for the bytes in a form of range that the origin honours, if it has one. */
export async function fetchRange(origin: Origin, hint: OpenHint): Promise<Reply> {
  const { start, end = Infinity, signal } = hint
  const ask = (range: string): Promise<Reply> => fetchReply(origin, `bytes=${range}`, signal)
  // Not HEAD: a URL that is presigned for GET refuses it.
  if (start === undefined) return ask('0-0')
  if (start >= 0 && end !== Infinity) return ask(`${start}-${end}`)

  const server = URL.parse(origin.id)?.host ?? origin.id
  // A suffix needs the size, which one byte tells.
  if (needingEnds.has(server)) return ask(start < 0 ? '0-0' : `${start}-${FAR_END}`)

  const reply = await ask(start < 0 ? `${start}` : `${start}-`)
  const { size = 0 } = reply.info
  const first = start < 0 ? size + start : start
  if (reply.isPartial || first <= LONGEST_SKIP || first >= size) return reply
  reply.cancel()
  const bounded = await ask(`${first}-${size - 1}`)
  if (bounded.isPartial) {
    if (needingEnds.size >= MOST_REMEMBERED) needingEnds.clear()
    needingEnds.add(server)
  }
  return bounded
}
