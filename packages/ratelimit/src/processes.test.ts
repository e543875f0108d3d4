import { once } from 'node:events'
import { readdirSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { startProcess, startRedis, tempFolder } from 'vs-test-kit'

const WORKER = fileURLToPath(new URL('../test/worker.mjs', import.meta.url))

function startWorker(options) {
  const stdio = ['ignore', 'pipe', 'inherit', 'ipc']
  const { child, exited } = startProcess(process.execPath, [WORKER, JSON.stringify(options)], {
    stdio,
  })
  async function ask(videoIds, hold = false) {
    child.send({ videoIds, hold })
    return (await once(child, 'message'))[0]
  }
  return { ask, kill: () => child.kill('SIGKILL') && exited }
}

const total = async (counts) => (await Promise.all(counts)).reduce((sum, count) => sum + count)
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())

describe.for([
  ['a folder', () => ({ storagePath: tempFolder() })],
  ['Redis', async (context) => ({ redis: (await startRedis(context)).url })],
])('processes that share %s', ([, share]) => {
  test('allow exactly the limit between them', async (context) => {
    const options = { ...(await share(context)), maxPerMinute: 300, maxConcurrent: 5 }
    const workers = [1, 2, 3, 4].map(() => startWorker(options))
    const ownVideos = (index) => [1, 2, 3, 4].map((video) => `${index}-${video}`)
    expect(await total(workers.map(({ ask }) => ask(Array(70).fill('a'))))).toBe(280)
    expect(await total(workers.map(({ ask }, index) => ask(ownVideos(index), true)))).toBe(5)
  })

  test('lose no count when they race for the last starts', async (context) => {
    const options = { ...(await share(context)), maxPerMinute: 333 }
    const workers = [1, 2, 3, 4].map(() => startWorker(options))
    expect(await total(workers.map(({ ask }) => ask(Array(120).fill('a'))))).toBe(333)
  })

  test('get back the slots of one that is killed', async (context) => {
    const options = { ...(await share(context)), maxConcurrent: 1, leaseTime: 2 }
    const [doomed, survivor] = [startWorker(options), startWorker(options)]
    expect(await doomed.ask(['a'], true)).toBe(1)
    expect(await survivor.ask(['b'])).toBe(0)
    await doomed.kill()
    await expect.poll(() => survivor.ask(['b'])).toBe(1)
  })
})

test('a kill in mid-write blocks nobody, and what it left is cleared away', async () => {
  const options = { storagePath: tempFolder(), maxPerMinute: 1e9 }
  const survivor = startWorker(options)
  for (let round = 0; round < 5; round++) {
    const doomed = startWorker(options)
    await doomed.ask(['a'])
    void doomed.ask(Array(1e4).fill('a'))
    expect(await survivor.ask(Array(10).fill('a'))).toBe(10)
    await doomed.kill()
  }
  expect(await survivor.ask(['a'])).toBe(1)
  expect(filesIn(options.storagePath)).toHaveLength(1)
})

test('counts outlive the process, and a damaged file starts them anew', async () => {
  const options = { storagePath: tempFolder(), maxPerMinute: 2 }
  expect(await startWorker(options).ask(['a'])).toBe(1)
  expect(await startWorker(options).ask(['a', 'a'])).toBe(1)
  for (const { parentPath, name } of filesIn(options.storagePath)) {
    truncateSync(join(parentPath, name), 9)
  }
  expect(await startWorker(options).ask(['a', 'a', 'a'])).toBe(2)
})
