import { randomBytes } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { FILE_SERVERS, vsCommand } from '../contenders'
import { FILM, makeFiles } from '../fixtures'
import { compareUnderLoad, cpuPerGiB, LOAD_COLUMNS, runLoad } from '../load'
import { printRatio, printTable } from '../report'
import { type Contender, withServers } from '../server-process'
import { interleave, matching, type SuiteOptions } from '../suite'
import { LARGE_RANGES, SMALL_RANGES } from './sending'

const LOCAL = 'vs, zero-copy'
const WARM = 'vs proxy'
const CROWDED = 'vs proxy, 100,000 more blocks'

export async function warmCacheSuite(options: SuiteOptions): Promise<void> {
  const { folder } = options
  const local = FILE_SERVERS.filter(({ name }) => name === LOCAL)
  makeFiles(folder, FILM)
  addUnrelatedBlocks(join(folder, CROWDED), 100_000)

  await withServers(local, folder, async ([origin]) => {
    const proxies = [WARM, CROWDED].map((name) => proxy(name, origin?.port))
    await withServers(proxies, folder, async (servers) => {
      for (const { port } of servers)
        await runLoad(port, { ...LARGE_RANGES, rangeLength: 0, connections: 1 }, folder, 0.001)
    })
    // From here on a miss would fail the run, so every figure is that of a hit.
    await origin?.stop()

    for (const workload of matching([LARGE_RANGES, SMALL_RANGES], options.workload)) {
      const samples = await compareUnderLoad([...local, ...proxies], workload, options)
      printTable(`A warm cache: ${workload.name}`, samples, LOAD_COLUMNS)
      printRatio('CPU per GiB', samples, [WARM, LOCAL], cpuPerGiB)
      printRatio('CPU per GiB', samples, [CROWDED, WARM], cpuPerGiB)
    }
    const starts = await interleave(proxies, options.rounds, (contender) =>
      timeFirstAnswer(contender, folder),
    )
    printTable('From launching the process to its first answer', starts, { ms: (ms) => ms })
  })
}

function proxy(name: string, originPort: number | undefined): Contender {
  const origin = `http://127.0.0.1:${originPort}`
  return {
    name,
    command: (folder, port) =>
      vsCommand(['proxy', origin, '--cache-dir', join(folder, name)], port),
  }
}

async function timeFirstAnswer(contender: Contender, folder: string): Promise<number> {
  const launched = performance.now()
  return withServers([contender], folder, async (servers) => {
    for (const { port } of servers)
      await runLoad(port, { ...SMALL_RANGES, connections: 1 }, folder, 0.001)
    return performance.now() - launched
  })
}

/** Ten to a video. They are never read, so only their names need be right. */
function addUnrelatedBlocks(cachePath: string, count: number): void {
  const folder = join(cachePath, 'vs-cache-v1')
  mkdirSync(folder, { recursive: true })
  for (let made = 0; made < count; made += 10) {
    const key = randomBytes(16).toString('hex')
    writeFileSync(join(folder, `${key}.record`), '')
    for (let block = 0; block < 10; block++) {
      writeFileSync(join(folder, `${key}.000000000000.${block * 65_536}-65536.00000000.block`), '')
    }
  }
}
