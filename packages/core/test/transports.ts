import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect, createServer as createHttp2Server } from 'node:http2'
import { Readable } from 'node:stream'
import { zeroCopy } from '@vs/zero-copy'
import { onTestFinished } from 'vitest'
import { collect, listen, pausedViewer } from 'vs-test-kit'
import { VideoStream } from '../src'

// Each transport serves `chainFor(path)`, and gives a function that starts a request against it.

/** @param serverFor Gives a node:http server, not yet listening, that serves `chainFor`. */
export function overServer(serverFor) {
  return async (chainFor) => {
    const url = await listen(await serverFor(chainFor))
    return async (path, options) => {
      const body = await pausedViewer(url + path, options)
      return { status: body.statusCode, headers: body.headers, body, hangUp: () => body.destroy() }
    }
  }
}

const overHttp1 = (handle) =>
  overServer((chainFor) => createServer((req, res) => handle(chainFor(req.url), req, res)))

async function overHttp2(chainFor) {
  const url = await listen(createHttp2Server((req, res) => chainFor(req.url).output(req, res)))
  return async (path, { method = 'GET', headers } = {}) => {
    const session = connect(url).on('error', () => {})
    onTestFinished(() => session.destroy())
    const body = session.request({ ':path': path, ':method': method, ...headers }).end()
    const [received] = await once(body, 'response')
    body.on('error', () => {}).on('close', () => session.destroy())
    return { status: received[':status'], headers: received, body, hangUp: () => body.destroy() }
  }
}

async function overFetch(chainFor) {
  return async (path, options) => {
    const response = await chainFor(path).stream(new Request(`http://localhost${path}`, options))
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: response.body ?? Readable.from([]),
      hangUp: () => response.body.cancel(),
    }
  }
}

/** Like compression middleware: it drops the callback, and sends the chunk some time later. */
function wrapWrites(res) {
  const { write, end } = res
  let backlog = Promise.resolve()
  const later = (action) => {
    backlog = backlog.then(() => new Promise(setImmediate)).then(action)
  }
  res.write = (chunk) => {
    later(() => write.call(res, chunk))
    return !res.writableNeedDrain
  }
  res.end = (chunk) => later(() => end.call(res, chunk))
  return res
}

const output = (chain, req, res) => chain.output(req, res)

export const TRANSPORTS = [
  { name: 'output on HTTP/1.1', start: overHttp1(output) },
  { name: 'output on HTTP/2', start: overHttp2 },
  {
    name: 'output under middleware',
    start: overHttp1((chain, req, res) => chain.output(req, wrapWrites(res))),
  },
]
  .flatMap((transport) => [
    transport,
    { ...transport, name: `${transport.name}, zero-copy on`, options: { zeroCopy } },
  ])
  .concat({ name: 'stream', start: overFetch })

/** Serves `chainFor(videos, path)` over a transport, and records the events. */
export async function serve(transport, chainFor, options = {}) {
  const videos = new VideoStream({ ...transport.options, ...options })
  onTestFinished(() => videos.close())
  const seen = { beforeStream: [], afterStream: [], onError: [] }
  for (const name of Object.keys(seen)) videos.on(name, (event) => void seen[name].push(event))

  const open = await transport.start((path) => chainFor(videos, path))
  async function get(path, headers = {}, method = 'GET') {
    const response = await open(path, { headers, method })
    return { ...response, body: await collect(response.body) }
  }
  /** Resolves with the `afterStream` events once there are `count` of them. */
  const ended = (count = 1) =>
    new Promise((resolve) => {
      const check = () => seen.afterStream.length >= count && resolve(seen.afterStream)
      videos.on('afterStream', check)
      check()
    })
  return { videos, open, get, seen, ended }
}
