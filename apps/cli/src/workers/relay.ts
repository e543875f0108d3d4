// With workers, the leader makes all that lies below a video, and the others fetch it from there.
// So there is one queue, and viewers of one film share its encoding whichever worker they reach.
import { once } from 'node:events'
import { get, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http'
import { basename, join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import {
  type ByteRange,
  type Made,
  type PathsBelow,
  type Reply,
  SourceError,
  type StreamRequest,
  VideoNotFoundError,
} from '@vs/core'
import { readHeader } from '@vs/range'
import { parse as parseDisposition } from 'content-disposition'

/** Long enough for a leader that has crashed to be replaced. */
const LEADER_BACK_WITHIN_MS = 10_000
const RETRY_MS = 100

type Ask = (headers: OutgoingHttpHeaders, signal?: AbortSignal) => Promise<IncomingMessage>

export function relaySocketIn(folder: string): string {
  return process.platform === 'win32' ? `\\\\.\\pipe\\${basename(folder)}` : join(folder, 'relay')
}

/** The paths that `paths` knows, answered by the leader once this worker's guards have passed. */
export function relayed(paths: PathsBelow, socketPath: string): PathsBelow {
  return {
    pathBelow(path: string): ReturnType<PathsBelow['pathBelow']> {
      const below = paths.pathBelow(path)
      return (
        below && {
          filePath: below.filePath,
          isVersioned: below.isVersioned,
          open: (_, request, signal) => open(asker(socketPath, request), signal),
        }
      )
    },
  }
}

function asker(socketPath: string, request: StreamRequest): Ask {
  const own = { 'user-agent': readHeader(request, 'user-agent') ?? '' }
  return async (headers, signal) => {
    const deadline = performance.now() + LEADER_BACK_WITHIN_MS
    for (;;) {
      const options = { socketPath, path: request.url, headers: { ...own, ...headers }, signal }
      const asking = get({ ...options, agent: false })
      try {
        const [response] = await once(asking, 'response')
        // From here on, the response tells of any failure.
        asking.on('error', () => {})
        return response
      } catch (cause) {
        signal?.throwIfAborted()
        if (performance.now() < deadline) await delay(RETRY_MS)
        else throw new SourceError('origin_failed', 'The worker that transcodes is down', { cause })
      }
    }
  }
}

async function open(ask: Ask, signal: AbortSignal | undefined): Promise<Made | Reply> {
  const first = await ask({}, signal)
  const { statusCode: status = 500, headers } = first
  if (status === 404) {
    first.destroy()
    throw new VideoNotFoundError()
  }
  const { etag, vary, 'content-length': length, 'last-modified': modified } = headers
  const { 'content-disposition': disposition, 'retry-after': retryAfter } = headers
  const size = length === undefined ? undefined : Number(length)
  const opened = new Set([first])

  async function* read({ start, end }: ByteRange, reading?: AbortSignal): AsyncGenerator<Buffer> {
    if (start === 0 && end >= (size ?? 0) - 1 && !first.readableDidRead) return yield* first
    const part = await ask({ range: `bytes=${start}-${end}`, 'if-range': etag ?? '' }, reading)
    opened.add(part)
    if (part.statusCode !== 206) throw new SourceError('changed', 'The video has changed')
    yield* part
  }

  return {
    size,
    etag,
    lastModified: modified ? new Date(modified) : undefined,
    contentType: headers['content-type'],
    read,
    async close(): Promise<void> {
      for (const response of opened) response.destroy()
    },
    made: {
      vary,
      cacheControl: headers['cache-control'],
      saveAs: disposition && parseDisposition(disposition).parameters.filename,
    },
    ...(status !== 200 && {
      reply: { status, headers: retryAfter ? { 'retry-after': retryAfter } : {} },
    }),
  }
}
