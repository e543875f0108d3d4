import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { VideoStream } from '@vs/core'

export interface SlowOrigin {
  readonly url: string
  close(): Promise<void>
}

const LATENCY_MS = 400
const UNLIMITED = { maxConcurrent: Infinity, maxPerMinute: Infinity }

/** A real server on loopback that sends `file` as a distant one would, at `/<a visit's id>`. */
export async function startSlowOrigin(
  file: string,
  isOnFor: (visitId: string) => boolean,
): Promise<SlowOrigin> {
  const videos = new VideoStream({
    rateLimit: { ...UNLIMITED, bytesPerSecond: 150_000, burstBytes: 100_000 },
  })
  const server = createServer((req, res) => {
    const key = req.url?.slice(1) ?? ''
    const watchdog = setInterval(() => isOnFor(key) || res.destroy(), 100)
    res.on('close', () => clearInterval(watchdog))
    if (!isOnFor(key)) res.writeHead(503).end()
    else setTimeout(() => videos.local(file).rateLimit({ key }).output(req, res), LATENCY_MS)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close(): Promise<void> {
      server.close().closeAllConnections()
      await videos.close()
    },
  }
}
