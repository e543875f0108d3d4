import { truncateSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ask, freePort, pausedViewer, startRedis, tempFolder } from 'vs-test-kit'
import { vs, vsServer } from '../../test/vs'

function videos() {
  const folder = tempFolder({ 'small.mp4': 'small', 'long.mp4': '' })
  truncateSync(join(folder, 'long.mp4'), 2 ** 30)
  return folder
}

const statusOf = async (url, headers) => (await ask(`${url}/small.mp4`, { headers })).status

test('a limit’s flag turns that limit on, and no other', async () => {
  const { url } = await vsServer(['serve', videos(), '--max-concurrent', '1'])
  for (let count = 0; count < 40; count++) expect(await statusOf(url)).toBe(200)
  await pausedViewer(`${url}/long.mp4`)
  expect(await statusOf(url)).toBe(429)
})

test.for([
  [[], 429],
  [['--trust-proxy'], 200],
  [['--trust-proxy', '1'], 200],
  [['--trust-proxy', 'true'], 200],
  [['--trust-proxy', 'false'], 429],
  [['--trust-proxy', 'loopback, 10.0.0.0/8'], 200],
  [['--trust-proxy', '10.0.0.0/8'], 429],
])('with %j a second forwarded address gets %i', async ([flags, status]) => {
  const { url } = await vsServer(['serve', videos(), '--max-per-minute', '1', ...flags])
  await statusOf(url, { 'x-forwarded-for': '192.0.2.1' })
  expect(await statusOf(url, { 'x-forwarded-for': '192.0.2.2' })).toBe(status)
})

test('two servers share --storage-path', async () => {
  const args = ['serve', videos(), '--max-per-minute', '1', '--storage-path', tempFolder()]
  const [one, two] = await Promise.all([vsServer(args), vsServer(args)])
  await statusOf(one.url)
  await expect.poll(() => statusOf(two.url)).toBe(429)
  expect(await statusOf(one.url)).toBe(429)
})

test('a server starts while Redis is down, limits once it is up, and stops cleanly', async (context) => {
  const port = await freePort()
  const redis = ['--redis', `redis://127.0.0.1:${port}`]
  const server = await vsServer(['serve', videos(), '--max-per-minute', '1', ...redis])
  expect([await statusOf(server.url), await statusOf(server.url)]).toEqual([200, 200])
  await startRedis(context, { port })
  await server.printed(/Redis is back/)
  expect([await statusOf(server.url), await statusOf(server.url)]).toEqual([200, 429])
  server.child.kill()
  const { code, stderr } = await server.exited
  expect([code, stderr.match(/limiter_failed/g).length]).toEqual([0, 1])
})

test('--cors answers preflights, and lets a page read refusals too', async () => {
  const { url } = await vsServer(['serve', videos(), '--secret', 'x'.repeat(32), '--cors'])
  const preflight = await ask(`${url}/small.mp4`, { method: 'OPTIONS' })
  expect(preflight.status).toBe(204)
  expect(preflight.headers['access-control-allow-headers']).toContain('Authorization')
  expect(await ask(`${url}/small.mp4`)).toMatchObject({
    status: 403,
    headers: { 'access-control-allow-origin': '*' },
  })
})

test.for([
  [['--max-concurrent', '0'], 'above 0'],
  [['--bytes-per-second', 'fast'], 'a size'],
  [['--trust-proxy', 'yes'], 'trustProxy'],
  [['--redis', 'redis://:100%@127.0.0.1:1'], /^error: --redis must .* %25\n$/],
  [['--cors', 'example'], 'an origin'],
  [['--redis', 'user:password@host'], /^error: --redis must be a redis:\/\/ or rediss:\/\/ URL\n$/],
])('%j fails with a reason', async ([flags, reason]) => {
  const { code, stderr } = await vs(['serve', '.', ...flags]).exited
  expect(stderr).toMatch(reason)
  expect(code).toBe(1)
})
