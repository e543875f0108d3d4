import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as delay } from 'node:timers/promises'
import { type ByteRange, planResponse } from '@vs/range'
import { KiB, MiB } from './fixtures'

export interface DistantOrigin {
  readonly port: number
  /** Bytes written so far, by path. */
  readonly sent: Map<string, number>
  close(): void
}

const LATENCY_MS = 40
const BYTES_PER_SECOND = 16 * MiB
const STEP = 64 * KiB

/** Serves `video` at every path, with the delay and the speed of a far-off server. */
export async function startDistantOrigin(video: Buffer): Promise<DistantOrigin> {
  const sent = new Map<string, number>()

  async function trickle(
    res: ServerResponse,
    path: string,
    { start, end }: ByteRange,
  ): Promise<void> {
    const began = performance.now()
    for (let at = start; at <= end && !res.destroyed; at += STEP) {
      const wait = began + (1000 * (at - start)) / BYTES_PER_SECOND - performance.now()
      if (wait > 1) await delay(wait)
      const chunk = video.subarray(at, Math.min(at + STEP, end + 1))
      sent.set(path, (sent.get(path) ?? 0) + chunk.length)
      await new Promise((written) => res.write(chunk, written))
    }
  }

  const server = createServer(async (req, res) => {
    await delay(LATENCY_MS)
    const { status, headers, parts } = planResponse(req, {
      size: video.length,
      etag: '"1"',
      contentType: 'video/mp4',
    })
    res.writeHead(status, headers)
    const [range] = parts
    if (range && 'start' in range) await trickle(res, req.url ?? '', range)
    res.end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    port: (server.address() as AddressInfo).port,
    sent,
    close: () => server.close().closeAllConnections(),
  }
}
