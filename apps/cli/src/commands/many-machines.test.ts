// The set-up of docs/deployment.md: nginx, three proxies, one Redis and one bucket.
import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { VideoStream } from '@vs/core'
import { Redis } from 'ioredis'
import { expect, test } from 'vitest'
import {
  ask,
  createBucket,
  docSample,
  pausedViewer,
  startNginx,
  startRedis,
  tempFolder,
} from 'vs-test-kit'
import { vsServer } from '../../test/vs'

const secret = randomBytes(32).toString('base64')
// Too long for the socket buffers, so that a paused viewer holds a connection.
const FILM = randomBytes(64 * 2 ** 20)
const digestOf = (chunks) =>
  chunks.reduce((hash, chunk) => hash.update(chunk), createHash('md5')).digest('hex')

async function deploy(context, limits) {
  const [s3, redis] = await Promise.all([createBucket(context), startRedis(context)])
  await s3.put('clip.mp4', 'a short clip')
  const env = {
    AWS_ACCESS_KEY_ID: s3.credentials.accessKeyId,
    AWS_SECRET_ACCESS_KEY: s3.credentials.secretAccessKey,
    AWS_ENDPOINT_URL: s3.endpoint,
  }
  const shared = ['--secret', secret, '--redis', redis.url, '--trust-proxy', ...limits]
  const nodes = await Promise.all(
    [1, 2, 3].map(() =>
      vsServer(['proxy', `s3://${s3.bucket}`, '--cache-dir', tempFolder(), ...shared], { env }),
    ),
  )
  const hosts = nodes.map(({ url }, n) => [`10.0.0.1${n + 1}:3000`, new URL(url).host])
  const config = docSample('deployment.md', 'nginx', Object.fromEntries(hosts))
  const [, upstream, server] = /(.*)server \{(.*)\}/s.exec(config)
  const tellNode = 'add_header X-Node http://$upstream_addr always;'
  const front = await startNginx(context, `${server} ${tellNode}`, upstream)
  const signed = (videoId) =>
    `${front}/${videoId}?token=${VideoStream.generateToken({ videoId, secret })}`
  return { nodes, front, signed, s3, redis }
}

/** What Redis holds of the one client that there is. */
async function storedUsage(context, redis) {
  const client = new Redis(redis.url)
  context.onTestFinished(() => client.disconnect())
  const [key] = await client.keys('*')
  const read = async () => JSON.parse(await client.get(key))
  return {
    leaseIds: async () => (await read()).leases.map(({ id }) => id),
    /** The server's clock cannot be set, so the leases are moved back instead. */
    async ageLeases(ms) {
      const usage = await read()
      for (const lease of usage.leases) lease.until -= ms
      await client.set(key, JSON.stringify(usage), 'KEEPTTL')
    },
  }
}

test('a token works on every node, ETags agree, and the starts are counted exactly', async (context) => {
  const { front, signed } = await deploy(context, ['--max-per-minute', '15'])
  expect((await ask(`${front}/clip.mp4`)).status).toBe(403)

  const url = signed('clip.mp4')
  const forged = (index) => ({ headers: { 'x-forwarded-for': `192.0.2.${index}` } })
  const replies = await Promise.all(
    Array.from({ length: 45 }, (_, index) => ask(url, forged(index))),
  )
  const served = replies.filter(({ status }) => status === 200)
  expect([served.length, replies.filter(({ status }) => status === 429).length]).toEqual([15, 30])

  const seeks = []
  for (let count = 0; count < 3; count++)
    seeks.push(await ask(url, { headers: { range: 'bytes=8-' } }))
  expect(seeks.map(({ body }) => `${body}`)).toEqual(['clip', 'clip', 'clip'])
  expect(new Set(seeks.map(({ headers }) => headers['x-node'])).size).toBe(3)
  expect(new Set([...served, ...seeks].map(({ headers }) => headers.etag))).toEqual(
    new Set([expect.stringMatching(/^".+"$/)]),
  )
})

test('a slot holds on every node, and a viewer resumes when theirs is killed', async (context) => {
  const { nodes, signed, s3, redis } = await deploy(context, ['--max-concurrent', '1'])
  await s3.put('film.mp4', FILM)
  const url = signed('film.mp4')
  const viewer = await pausedViewer(url)
  for (const _ of nodes) expect((await ask(signed('clip.mp4'))).status).toBe(429)
  const usage = await storedUsage(context, redis)
  const [orphan] = await usage.leaseIds()

  const chunks = []
  nodes.find((node) => node.url === viewer.headers['x-node']).child.kill('SIGKILL')
  viewer.on('data', (chunk) => chunks.push(chunk))
  await once(viewer, 'error')
  const received = chunks.reduce((sum, { length }) => sum + length, 0)

  const headers = { range: `bytes=${received}-`, 'if-range': viewer.headers.etag }
  const rest = await ask(url, { headers })
  expect(rest.status).toBe(206)
  expect(digestOf([...chunks, rest.body])).toBe(digestOf([FILM]))

  // The living node gives its lease back, and the dead node's runs out within 15 seconds.
  await expect.poll(async () => (await usage.leaseIds()).filter((id) => id !== orphan)).toEqual([])
  await usage.ageLeases(15_000)
  expect((await ask(signed('clip.mp4'))).status).toBe(200)
})
