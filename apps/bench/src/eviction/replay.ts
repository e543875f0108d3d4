import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { CheckingClient } from '../checking-client'
import { type Contender, type ServerProcess, startServer } from '../server-process'
import { type CountingOrigin, pathOf, startCountingOrigin } from './counting-origin'
import { folderSize } from './folder-size'
import type { Answer, Outcome } from './outcome'
import type { Film, TracedRequest } from './trace'

export interface Scenario {
  readonly catalogue: readonly Film[]
  readonly trace: readonly TracedRequest[]
  readonly budget: number
}

export interface CacheSettings {
  readonly originPort: number
  readonly cachePath: string
  readonly budget: number
}

export interface CachingProxy extends Contender {
  /** Runs once it listens, before the first request. */
  prepare?(server: ServerProcess): Promise<void>
  /** For a cache that evicts in the background: waits for that, and gives the folder's size then. */
  settle?(size: number): Promise<number>
}

/** Plays the trace through a new proxy with an empty cache. */
export async function replay(
  proxyWith: (settings: CacheSettings) => CachingProxy,
  { catalogue, trace, budget }: Scenario,
  parentFolder: string,
): Promise<Outcome> {
  const folder = mkdtempSync(join(parentFolder, 'eviction-'))
  const cachePath = join(folder, 'cache')
  mkdirSync(cachePath)
  const origin = await startCountingOrigin(catalogue)
  const proxy = proxyWith({ originPort: origin.port, cachePath, budget })
  let server: ServerProcess | undefined
  try {
    server = await startServer(proxy, folder)
    await proxy.prepare?.(server)
    return await askInTurn(trace, { proxy, port: server.port, origin, cachePath })
  } finally {
    origin.close()
    await server?.stop()
    rmSync(folder, { recursive: true, force: true })
  }
}

interface Setup {
  readonly proxy: CachingProxy
  readonly port: number
  readonly origin: CountingOrigin
  readonly cachePath: string
}

async function askInTurn(
  trace: readonly TracedRequest[],
  { proxy, port, origin, cachePath }: Setup,
): Promise<Outcome> {
  const client = new CheckingClient(port)
  const answers: Answer[] = []
  let peakBeforeRequest = 0
  let peakAfterAnswer = 0
  let counted = 0
  try {
    for (const request of trace) {
      await client.ask({ path: pathOf(request.film), file: origin.contentOf(request.film) })
      const size = folderSize(cachePath)
      peakAfterAnswer = Math.max(peakAfterAnswer, size)
      peakBeforeRequest = Math.max(peakBeforeRequest, (await proxy.settle?.(size)) ?? size)
      answers.push({ ...request, originBytes: origin.sent() - counted })
      counted = origin.sent()
    }
  } finally {
    client.close()
  }
  return { answers, peakBeforeRequest, peakAfterAnswer }
}
