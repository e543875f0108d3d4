import { createHash } from 'node:crypto'
import {
  createServer,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  type ServerResponse,
} from 'node:http'
import { listen } from './http'

/** Ways in which real origins depart from the standard. A test may change them as it goes. */
export interface Misbehaviour {
  ignoreRange?: boolean
  /** The most bytes that one response carries. */
  cap?: number
  /** Breaks the connection after this many bytes of each body. */
  dropAfter?: number
  /** Goes silent after this many bytes of each body. */
  stallAfter?: number
  /** Answers with this status and no content. */
  status?: number
  /** Laid over the right headers. Undefined removes one. */
  headers?: OutgoingHttpHeaders
  /** Returns true when it has answered the request itself. */
  intercept?(req: IncomingMessage, res: ServerResponse): unknown
}

interface TestOrigin extends Misbehaviour {
  readonly url: string
  /** Served at every path. */
  bytes: Buffer
  readonly requests: IncomingMessage[]
  bytesSent: number
  connections: number
  /** Responses that have begun and not closed. */
  running: number
}

const STEP = 64 * 1024

/** An HTTP origin on loopback that counts what it is asked. It shares no code with the product. */
export async function startOrigin(
  bytes: Buffer,
  misbehaviour: Misbehaviour = {},
): Promise<TestOrigin> {
  const server = createServer()
  const counts = { requests: [], bytesSent: 0, connections: 0, running: 0 }
  const origin: TestOrigin = { url: await listen(server), bytes, ...counts, ...misbehaviour }
  server.on('connection', () => origin.connections++)
  server.on('request', (req, res) => {
    origin.requests.push(req)
    origin.running++
    res.on('close', () => origin.running--)
    if (origin.intercept?.(req, res)) return
    if (origin.status) res.writeHead(origin.status).end('<h1>No</h1>')
    else
      void answer({ ...origin }, req, res, (count) => {
        origin.bytesSent += count
      })
  })
  return origin
}

async function answer(
  origin: TestOrigin,
  req: IncomingMessage,
  res: ServerResponse,
  count: (bytes: number) => void,
): Promise<void> {
  const { bytes, cap = Infinity, dropAfter = Infinity, stallAfter = Infinity } = origin
  const [asked, first, last] =
    (!origin.ignoreRange && /(\d*)-(\d*)/.exec(req.headers.range ?? '')) || []
  const start = first === '' ? Math.max(0, bytes.length - Number(last)) : Number(first ?? 0)
  const end = Math.min(
    first && last ? Number(last) + 1 : Infinity,
    asked ? start + cap : Infinity,
    bytes.length,
  )
  if (asked && start >= end) return void res.writeHead(416).end()

  const headers = {
    'content-type': 'video/mp4',
    'content-length': end - start,
    'content-range': asked && `bytes ${start}-${end - 1}/${bytes.length}`,
    etag: `"${createHash('md5').update(`${bytes.length}`).update(bytes.subarray(0, 64)).digest('hex')}"`,
    ...origin.headers,
  }
  res.writeHead(
    asked ? 206 : 200,
    Object.fromEntries(Object.entries(headers).filter(([, v]) => v !== undefined)),
  )
  res.flushHeaders()

  const stop = Math.min(end, start + dropAfter, start + stallAfter)
  for (let at = start; at < stop && !res.destroyed; at += STEP) {
    const chunk = bytes.subarray(at, Math.min(at + STEP, stop))
    count(chunk.length)
    await new Promise((written) => res.write(chunk, written))
  }
  if (stop === end) res.end()
  else if (dropAfter < stallAfter) res.socket?.end()
}
