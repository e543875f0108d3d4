import { expect, test } from 'vitest'
import { ask, pausedViewer, spelledBytes, tempFolder } from 'vs-test-kit'
import { metricsOf, vs, vsServer } from '../../test/vs'

test('health and metrics are on a port of their own, and need no token', async () => {
  const secret = 'a secret that is long enough for a test'
  const root = tempFolder({ 'a/short': 'abc', 'a/long': spelledBytes(32 * 2 ** 20) })
  const server = await vsServer(['serve', root, '--secret', secret], {
    env: { VIDEO_STREAM_METRICS: '127.0.0.1:0' },
  })
  const [, health] = await server.printed(/Health is on (\S+),/)
  expect(`${(await ask(health)).body}`).toBe('ok\n')
  expect((await ask(health.replace('health', 'a/short'))).status).toBe(404)
  expect((await ask(`${server.url}/metrics`)).status).toBe(403)

  const token = (await vs(['token', 'a', '--prefix', '--secret', secret]).exited).stdout.trim()
  await ask(`${server.url}/a/short?token=${token}`)
  const viewer = await pausedViewer(`${server.url}/a/long?token=${token}`)
  expect(await metricsOf(server)).toMatchObject({
    'vs_requests_total{status="200",outcome="completed"}': 1,
    'vs_requests_total{status="403",outcome="failed"}': 1,
    vs_sent_bytes_total: 3,
    vs_open_requests: 1,
    vs_workers: 1,
  })
  viewer.destroy()

  const taken = await vs(['serve', root, '--port', '0', '--metrics', new URL(health).port]).exited
  expect(taken).toMatchObject({ code: 1, stderr: expect.stringMatching(/in use.*--metrics\n$/) })
})

test('a variable with a bad value is named, and a flag beats it', async () => {
  const env = { VIDEO_STREAM_WORKERS: 'many' }
  expect((await vs(['serve', '.'], { env }).exited).stderr).toMatch(
    /^error: VIDEO_STREAM_WORKERS is "many"/,
  )
  const { url } = await vsServer(['serve', tempFolder({ a: 'x' }), '--workers', '1'], { env })
  expect((await ask(`${url}/a`)).status).toBe(200)
})
