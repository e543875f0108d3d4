import { randomUUID } from 'node:crypto'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { CLUSTER_STORES, STORES } from '../test/stores'
import { memoryStore } from '.'
import { MOST_WATCHED, NO_VIDEO } from './store'

const HOUR = 3_600_000
const UNLIMITED = {
  maxConcurrent: Infinity,
  maxConnections: Infinity,
  maxPerMinute: Infinity,
  maxSeeksPerMinute: Infinity,
  windowMs: HOUR,
  leaseMs: HOUR,
  watchMs: HOUR,
}

/** One client of a store. Its requests give the refusing limit, or `ok`. */
function clientOf(store, limits, client = randomUUID()) {
  const policy = { ...UNLIMITED, ...limits }
  const leases = []
  async function request(video, isSeek) {
    const lease = { id: randomUUID(), client, video, policy }
    self.verdict = await store.admit(lease, isSeek)
    if (!self.verdict.refusedBy) leases.push(lease)
    return self.verdict.refusedBy ?? 'ok'
  }
  const self = {
    leases,
    start: (video) => request(video, false),
    seek: (video) => request(video, true),
    end: (correction) => store.release(leases.shift(), correction),
  }
  return self
}

async function inTurn(request, videos) {
  const outcomes = []
  for (const video of videos) outcomes.push(await request(video))
  return outcomes.join(' ')
}

describe.for(STORES)('the $name store', ({ create }) => {
  test('counts distinct videos, and frees a slot with its last connection', async (context) => {
    const client = clientOf(await create(context), { maxConcurrent: 2 })
    expect(await inTurn(client.start, 'aabcb')).toBe('ok ok ok maxConcurrent ok')
    await client.end()
    expect(await client.start('c')).toBe('maxConcurrent')
    await client.end()
    expect(await client.start('c')).toBe('ok')
  })

  test('caps the connections to one video, seeks too', async (context) => {
    const client = clientOf(await create(context), { maxConnections: 2 })
    expect(await inTurn(client.seek, 'aaab')).toBe('ok ok maxConnections ok')
    await client.end()
    expect(await client.start('a')).toBe('ok')
  })

  test('gives seeks their own allowance, in watched videos only', async (context) => {
    const client = clientOf(await create(context), { maxPerMinute: 1, maxSeeksPerMinute: 3 })
    expect(await client.seek('a')).toBe('ok')
    await client.end()
    expect(await client.start('a')).toBe('maxPerMinute')
    expect(await inTurn(client.seek, 'baaaa')).toBe('maxPerMinute ok ok ok maxSeeksPerMinute')
    expect(client.verdict.waitMs).toBeGreaterThan(HOUR * 0.9)
    expect(client.verdict.waitMs).toBeLessThanOrEqual(HOUR)
  })

  test('lets what is no video ride along with any, and take no slot', async (context) => {
    const client = clientOf(await create(context), { maxPerMinute: 2, maxConcurrent: 1 })
    expect(await inTurn(client.seek, [NO_VIDEO, 'a', NO_VIDEO, 'b'])).toBe('ok ok ok maxPerMinute')
  })

  test('counts no refusal, and moves the window on', async (context) => {
    const client = clientOf(await create(context), { maxPerMinute: 1, windowMs: 200 })
    await expect.poll(() => client.start('a')).toBe('maxPerMinute')
    await expect.poll(() => client.start('a')).toBe('ok')
  })

  test('corrects the count when a video turns out to be missing', async (context) => {
    const client = clientOf(await create(context), { maxPerMinute: 2 })
    await client.start('a')
    await client.end({ charge: true, forget: false })
    expect([await client.start('b'), await client.seek('a')]).toEqual(['maxPerMinute', 'ok'])
    await client.end({ charge: false, forget: true })
    expect(await client.seek('a')).toBe('maxPerMinute')
  })

  test('lets a lease run out, and a renewal restore it', async (context) => {
    const store = await create(context)
    const client = clientOf(store, { maxConcurrent: 1, leaseMs: 50 }, 'one')
    const lasting = clientOf(store, { maxConcurrent: 1 }, 'one')
    await client.start('a')
    await expect.poll(() => lasting.start('b')).toBe('ok')
    await lasting.end()
    await store.renew({ ...client.leases[0], policy: UNLIMITED })
    await store.renew({ ...client.leases[0], policy: UNLIMITED })
    expect(await lasting.start('b')).toBe('maxConcurrent')
    await client.end()
    expect(await lasting.start('b')).toBe('ok')
  })

  test('remembers a bounded number of videos, for a bounded time', async (context) => {
    const store = await create(context)
    const client = clientOf(store, { maxPerMinute: MOST_WATCHED + 1 })
    await inTurn(
      client.start,
      Array.from({ length: MOST_WATCHED + 1 }, (_, index) => `${index}`),
    )
    expect(await inTurn(client.seek, '01')).toBe('maxPerMinute ok')

    const forgetful = clientOf(store, { maxPerMinute: 1, watchMs: 50 })
    await forgetful.start('a')
    await expect
      .poll(() => forgetful.start('a').then(() => forgetful.seek('a')), { interval: 60 })
      .toBe('maxPerMinute')
  })

  test('is exact when requests come at once, and keeps clients apart', async (context) => {
    const store = await create(context)
    for (const name of ['{tag}', '../x', '__proto__', 'ü'.repeat(5000)]) {
      const policy = { ...UNLIMITED, maxPerMinute: 7 }
      const lease = () => ({ id: randomUUID(), client: name, video: name, policy })
      const verdicts = await Promise.all(
        Array.from({ length: 50 }, () => store.admit(lease(), false)),
      )
      expect(verdicts.filter(({ refusedBy }) => !refusedBy)).toHaveLength(7)
    }
  })
})

test.for(STORES.slice(1))(
  'the $name store decides as the memory store does',
  async ({ create }, context) => {
    const stores = [memoryStore(), await create(context)]
    const limits = { maxConcurrent: 2, maxConnections: 3, maxPerMinute: 8, maxSeeksPerMinute: 6 }
    const step = fc.oneof(
      fc.tuple(fc.constantFrom('start', 'seek'), fc.constantFrom('a', 'b', 'c', NO_VIDEO)),
      fc.tuple(fc.constant('end'), fc.record({ charge: fc.boolean(), forget: fc.boolean() })),
    )
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 40 }), async (steps) => {
        const [model, real] = stores.map((store) => clientOf(store, limits))
        for (const [action, argument] of steps) {
          if (action === 'end' && model.leases.length === 0) continue
          expect(await real[action](argument)).toBe(await model[action](argument))
          expect(real.verdict.watching).toBe(model.verdict.watching)
        }
      }),
      { seed: 5, numRuns: 40 },
    )
  },
)

test.for(CLUSTER_STORES)('$name works on Redis Cluster', async ({ create }, context) => {
  const client = clientOf(await create(context), { maxConcurrent: 1 })
  expect(await inTurn(client.start, 'ab')).toBe('ok maxConcurrent')
  await client.end()
  expect(await client.start('b')).toBe('ok')
})
