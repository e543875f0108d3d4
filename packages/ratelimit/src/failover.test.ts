import { once } from 'node:events'
import { Cluster } from 'ioredis'
import { createCluster } from 'redis'
import { describe, expect, onTestFinished, test } from 'vitest'
import { formCluster, movableAddress, startClusterNode, startRedis } from 'vs-test-kit'
import { connectIoredis, connectNodeRedis } from '../test/stores'
import { RateLimiter, redisStore } from '.'
import { slotOf } from './stores/redis-slot'

const limiterOn = (client, options) =>
  new RateLimiter({ store: redisStore(client, options), maxPerMinute: 1 })

async function outcome(limiter, key) {
  const decision = await limiter.admit({ key, videoId: 'a' })
  await decision.release?.()
  return decision.storeError?.message ?? decision.limit ?? 'ok'
}

const untilLimited = (limiter, key = 'ann') =>
  expect.poll(() => outcome(limiter, key)).toBe('maxPerMinute')

/** Whether `promise` settles without the event loop turning, and so without any wait. */
const isImmediate = (promise) =>
  Promise.race([promise.then(() => true), new Promise((resolve) => setImmediate(resolve, false))])

describe.for([
  ['ioredis', connectIoredis, (client) => client.disconnect()],
  ['node-redis', connectNodeRedis, (client) => client.destroy()],
])('behind one address, %s', ([, connect, close]) => {
  async function setUp(context) {
    const start = () => startRedis(context, { password: 'secret' })
    const [old, next] = [await start(), await start()]
    const address = await movableAddress(context, old)
    const client = await connect(`redis://:secret@127.0.0.1:${address.port}/3`)
    const limiter = limiterOn(client)
    await untilLimited(limiter)
    return { old, next, address, client, limiter }
  }

  test('leaves a demoted primary, and the app keeps its own connection', async (context) => {
    const { old, next, address, client, limiter } = await setUp(context)
    await old.tell('replicaof', '127.0.0.1', next.port)
    expect(await outcome(limiter, 'bob')).toContain('READONLY')
    address.leadTo(next)
    await untilLimited(limiter, 'bob')
    expect(await next.tell('-n', 3, 'dbsize')).toBe('1')
    expect(await client.info('server')).toContain(`tcp_port:${old.port}`)

    close(client)
    await expect.poll(() => next.tell('client', 'list')).not.toMatch(/db=3/)
  })

  test('leaves a silent primary', async (context) => {
    const { old, next, address, limiter } = await setUp(context)
    old.child.kill('SIGSTOP')
    address.leadTo(next)
    await untilLimited(limiter, 'bob')
  })
})

test('a store follows a function to its latest client', async (context) => {
  let client = await connectNodeRedis((await startRedis(context)).url)
  const limiter = limiterOn(() => client)
  await untilLimited(limiter)
  client = undefined
  expect(await outcome(limiter, 'ann')).toContain('needs a client')
  client = await connectNodeRedis((await startRedis(context)).url)
  expect(await outcome(limiter, 'ann')).toBe('ok')
})

test('slots are those that Redis computes', async (context) => {
  const node = await startClusterNode(context)
  for (const key of ['vs:limits:v1:0f', 'a{b}c{d}', '{}a{b}', 'a{{b}}', '}{a', 'Amélie']) {
    expect(`${slotOf(key)}`, key).toBe(await node.tell('cluster', 'keyslot', key))
  }
})

// One test for both clients and all faults, since a cluster takes seconds to form.
test('the shards of a cluster fail and recover one by one', async (context) => {
  const start = () => startClusterNode(context, { password: 'secret' })
  const [first, second, heir] = [await start(), await start(), await start()]
  await formCluster([first, second], [heir])
  await heir.tell('cluster', 'replicate', first.id)

  const ioredis = new Cluster([first.url], { redisOptions: { password: 'secret' } })
  onTestFinished(() => ioredis.disconnect())
  await once(
    ioredis.on('error', () => {}),
    'ready',
  )
  const nodeRedis = createCluster({
    rootNodes: [{ url: first.url }],
    defaults: { password: 'secret' },
  }).on('error', () => {})
  onTestFinished(() => nodeRedis.destroy())
  await nodeRedis.connect()

  let clients = 0
  const newClient = () => `client ${clients++}`
  const withBoth = (check) =>
    Promise.all([ioredis, nodeRedis].map((client) => check(limiterOn(client))))
  const holds = async (limiter, key) => [await outcome(limiter, key), await outcome(limiter, key)]
  /** How each of 24 new clients fares, without repeats. */
  async function fates(limiter) {
    const all = new Set()
    for (let count = 0; count < 24; count++) all.add((await holds(limiter, newClient()))[1])
    return [...all].sort()
  }
  const untilAllLimited = (limiter) => expect.poll(() => fates(limiter)).toEqual(['maxPerMinute'])
  const untilOnlyDown = (limiter, { port }) =>
    expect
      .poll(() => fates(limiter))
      .toEqual([expect.stringContaining(`:${port} `), 'maxPerMinute'])
  await withBoth(untilAllLimited)

  // A slot on its way to another shard, and then there. The hash tag puts all keys into it.
  const slot = slotOf('b')
  const tagged = [ioredis, nodeRedis].map((client) => limiterOn(client, { prefix: '{b}' }))
  async function expectTaggedLimited() {
    for (const limiter of tagged) {
      await untilLimited(limiter, newClient())
      expect(await holds(limiter, newClient())).toEqual(['ok', 'maxPerMinute'])
    }
  }
  await second.tell('cluster', 'setslot', slot, 'importing', first.id)
  await first.tell('cluster', 'setslot', slot, 'migrating', second.id)
  await expectTaggedLimited()
  for (const node of [second, first]) await node.tell('cluster', 'setslot', slot, 'node', second.id)
  await expectTaggedLimited()

  await expect.poll(() => heir.tell('role'), { interval: 100 }).toContain('connected')
  // Or it would take the moved slot back.
  await expect.poll(() => heir.tell('cluster', 'nodes'), { interval: 100 }).toContain(` ${slot} `)
  first.child.kill('SIGSTOP')
  await withBoth((limiter) => untilOnlyDown(limiter, first))
  await heir.tell('cluster', 'failover', 'takeover')
  await withBoth(untilAllLimited)

  second.child.kill('SIGKILL')
  await withBoth((limiter) => untilOnlyDown(limiter, second))
  for (const limiter of tagged) {
    await outcome(limiter, 'ann')
    expect(await isImmediate(outcome(limiter, 'ann'))).toBe(true)
  }
})
