import { randomBytes, randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { get, type IncomingMessage } from 'node:http'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { nginxArguments } from 'vs-test-kit/servers'
import { vsCommand } from '../contenders'
import { type DistantOrigin, startDistantOrigin } from '../distant-origin'
import { MiB } from '../fixtures'
import { median, percentile, printTable } from '../report'
import { type Contender, withServers } from '../server-process'
import { interleave, matching, type SuiteOptions } from '../suite'

interface Viewing {
  readonly firstByteMs: number
  readonly totalMs: number
}

type ColdSample = Record<'seek' | 'play' | 'crowdFirstByte' | 'crowdBytes' | 'glanceBytes', number>

const MOST_ROUNDS = 5
const CROWD = 50
const SETTLING_MS = 1000

export async function coldCacheSuite(options: SuiteOptions): Promise<void> {
  const video = randomBytes(128 * MiB)
  const origin = await startDistantOrigin(video)
  const rounds = Math.min(options.rounds, MOST_ROUNDS)
  const samples = await withServers(
    matching(proxiesOf(origin), options.only),
    options.folder,
    (servers) => interleave(servers, rounds, ({ port }) => measure(video, origin, port)),
  ).finally(origin.close)

  printTable('A cold cache before a distant origin', samples, {
    'Seek: first byte ÷ direct': ({ seek }) => seek,
    'Play 32 MiB ÷ direct': ({ play }) => play,
    '50 viewers: p95 first byte ÷ direct': ({ crowdFirstByte }) => crowdFirstByte,
    'Origin MiB: 50 watch 16': ({ crowdBytes }) => crowdBytes / MiB,
    'Origin MiB: 1 watches 1': ({ glanceBytes }) => glanceBytes / MiB,
  })
}

function proxiesOf(origin: DistantOrigin): Contender[] {
  const address = `127.0.0.1:${origin.port}`
  const slices = (port: number): string => `
    sendfile on;
    proxy_cache_path slices keys_zone=slices:10m use_temp_path=off;
    upstream origin { server ${address}; keepalive 32; }
    server { listen 127.0.0.1:${port}; location / {
      slice 1m; proxy_cache slices; proxy_cache_lock on; proxy_cache_valid 206 1d;
      proxy_cache_key $uri$slice_range; proxy_set_header Range $slice_range;
      proxy_http_version 1.1; proxy_set_header Connection ""; proxy_pass http://origin;
    } }`
  return [
    {
      name: 'nginx, 1 MiB slices with lock',
      command: (folder, port) => ['nginx', ...nginxArguments(folder, slices(port))],
    },
    {
      name: 'vs proxy',
      command: (folder, port) =>
        vsCommand(['proxy', `http://${address}`, '--cache-dir', join(folder, 'cold')], port),
    },
  ]
}

async function measure(
  video: Buffer,
  origin: DistantOrigin,
  proxyPort: number,
): Promise<ColdSample> {
  const overDirect = async (time: (port: number) => Promise<number>): Promise<number> =>
    (await time(proxyPort)) / (await time(origin.port))

  async function seekTime(port: number): Promise<number> {
    const [path, times] = [coldPath(), [] as number[]]
    for (let start = 0; start < 120 * MiB; start += 11_111_111) {
      times.push((await watch(video, port, path, start, 1)).firstByteMs)
    }
    return median(times.slice(1))
  }

  async function crowd(
    port: number,
    size: number,
    length: number,
  ): Promise<{ p95: number; bytes: number }> {
    const path = coldPath()
    const viewings = await Promise.all(
      Array.from({ length: size }, () => watch(video, port, path, 0, length)),
    )
    await delay(SETTLING_MS)
    return {
      p95: percentile(
        viewings.map(({ firstByteMs }) => firstByteMs),
        0.95,
      ),
      bytes: origin.sent.get(path) ?? 0,
    }
  }

  const together = await crowd(proxyPort, CROWD, 16 * MiB)
  return {
    crowdBytes: together.bytes,
    crowdFirstByte: together.p95 / (await crowd(origin.port, CROWD, 1)).p95,
    seek: await overDirect(seekTime),
    play: await overDirect(
      async (port) => (await watch(video, port, coldPath(), 0, 32 * MiB)).totalMs,
    ),
    glanceBytes: (await crowd(proxyPort, 1, MiB)).bytes,
  }
}

/** As a browser does: asks for all the rest, and hangs up when it has had enough. */
async function watch(
  video: Buffer,
  port: number,
  path: string,
  start: number,
  length: number,
): Promise<Viewing> {
  const began = performance.now()
  const request = get({
    host: '127.0.0.1',
    port,
    path,
    agent: false,
    headers: { range: `bytes=${start}-` },
  })
  const [response] = (await once(request, 'response')) as [IncomingMessage]
  let position = start
  let firstByteMs = 0
  return new Promise((resolve, reject) => {
    response
      .on('close', () => reject(new Error(`The body ended at ${position}`)))
      .on('error', reject)
    response.on('data', (chunk: Buffer) => {
      firstByteMs ||= performance.now() - began
      if (!chunk.equals(video.subarray(position, position + chunk.length)))
        reject(new Error(`Wrong bytes at ${position}`))
      position += chunk.length
      if (position < start + length) return
      resolve({ firstByteMs, totalMs: performance.now() - began })
      response.destroy()
    })
  })
}

function coldPath(): string {
  return `/${randomUUID()}.mp4`
}
