import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { startRedis, tempFolder } from 'vs-test-kit'
import { connectIoredis, connectNodeRedis } from '../test/stores'
import { RateLimiter, redisStore } from '.'

const request = (videoId) => ({ ip: '192.0.2.1', videoId })

/** Whether `promise` settles without the event loop turning, and so without any wait. */
const isImmediate = (promise) =>
  Promise.race([promise.then(() => true), new Promise((resolve) => setImmediate(resolve, false))])

async function outcome(limiter, videoId) {
  const decision = await limiter.admit(request(videoId))
  await decision.release?.()
  return decision.storeError ? 'down' : (decision.limit ?? 'ok')
}

describe.for([
  ['ioredis', connectIoredis],
  ['node-redis', connectNodeRedis],
])('with %s', ([, connect]) => {
  test('requests pass at once while Redis is gone, and are counted when it is back', async (context) => {
    const { url, port, child } = await startRedis(context)
    const client = await connect(url)
    const options = {
      store: redisStore(client),
      maxConcurrent: 1,
      maxPerMinute: Infinity,
      leaseTime: 0.6,
    }
    const limiter = new RateLimiter(options)
    await expect.poll(() => outcome(limiter, 'a')).toBe('ok')

    child.kill('SIGKILL')
    await new Promise((resolve) => client.once('reconnecting', resolve))
    const passed = limiter.admit(request('a'))
    const refused = new RateLimiter({ ...options, whenStoreDown: 'refuse' }).admit(request('b'))
    expect(await isImmediate(Promise.all([passed, refused]))).toBe(true)
    expect(await passed).toMatchObject({ allowed: true, storeError: expect.any(Error) })
    expect(await refused).toMatchObject({ status: 503, headers: { 'retry-after': '2' } })

    await startRedis(context, { port })
    await expect.poll(() => outcome(limiter, 'b')).toBe('maxConcurrent')
    await (await passed).release()
    await expect.poll(() => outcome(limiter, 'b')).toBe('ok')
  })

  test('only the first request waits for a Redis that hangs, and no slot is lost', async (context) => {
    const { url, child } = await startRedis(context)
    const store = redisStore(await connect(url))
    const limiter = new RateLimiter({
      store,
      maxConcurrent: 1,
      maxPerMinute: Infinity,
      leaseTime: 3600,
    })
    await expect.poll(() => outcome(limiter, 'a')).toBe('ok')

    child.kill('SIGSTOP')
    await expect.poll(() => outcome(limiter, 'a')).toBe('down')
    expect(await isImmediate(outcome(limiter, 'a'))).toBe(true)
    child.kill('SIGCONT')
    await expect.poll(() => outcome(limiter, 'b')).toBe('ok')
  })
})

test('every Redis key expires, and names nobody', async (context) => {
  const client = connectIoredis((await startRedis(context)).url)
  await once(client, 'ready')
  await new RateLimiter({ store: redisStore(client, { prefix: 'app:' }) }).admit(request('film'))
  const [key, ...others] = await client.keys('*')
  expect([key, others]).toEqual([expect.stringMatching(/^app:v1:[\da-f]{24}$/), []])
  expect(await client.pttl(key)).toBeGreaterThan(0)
  expect(await client.get(key)).not.toMatch(/film|192\.0/)
})

test('requests pass while the folder cannot be made, and are counted once it can', async () => {
  const storagePath = join(tempFolder({ taken: 'a file' }), 'taken')
  const limiter = new RateLimiter({ storagePath, storeTimeout: 60 })
  expect((await limiter.admit(request('a'))).storeError.message).toContain(storagePath)
  rmSync(storagePath)
  expect(await outcome(limiter, 'a')).toBe('ok')
})

test('a folder that a flood has made slow is waited for, and still limits', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'clearImmediate'] })
  onTestFinished(() => vi.useRealTimers())
  const limiter = new RateLimiter({ storagePath: tempFolder(), maxPerMinute: 1 })
  const outcomes = Promise.all([outcome(limiter, 'a'), outcome(limiter, 'a')])
  vi.advanceTimersByTime(3000)
  expect(await outcomes).toEqual(['ok', 'maxPerMinute'])
})
