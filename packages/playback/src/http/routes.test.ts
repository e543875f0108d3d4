import { copyFileSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { VideoStream } from '@vs/core'
import { fileSource, httpSource } from '@vs/drivers'
import { fastifyVideo } from '@vs/fastify-adapter'
import express from 'express'
import fastify from 'fastify'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { ask, listen, openFilesUnder, startOrigin, tempFolder } from 'vs-test-kit'
import { clip } from '../../test/clips'
import { bytesAt, newPlayback, renditionsOf, segmentsOf, serve } from '../../test/serving'

const secret = 'a secret of the tests, and of nothing else'

/** Each mounts the routes under /app, and gives a `fetch` for paths. */
const HOSTS = {
  async node(make) {
    const routes = make({ prefix: '/app' })
    return over(await listen(createServer((req, res) => routes.output(req, res))))
  },
  async express(make) {
    return over(await listen(createServer(express().use('/app', make().express))))
  },
  async fastify(make) {
    const app = fastify({ forceCloseConnections: true })
    app.register(fastifyVideo).register(make().fastify, { prefix: '/app' })
    onTestFinished(() => app.close())
    return over(await app.listen({ host: '127.0.0.1', port: 0 }))
  },
  async fetch(make) {
    const routes = make({ prefix: '/app' })
    return (path, init) => routes.stream(new Request(`http://host${path}`, init))
  },
}
const over = (root) => (path, init) => fetch(root + path, { redirect: 'manual', ...init })
const resolve = (link, base) => `${new URL(link, `http://host${base}`)}`.slice('http://host'.length)

describe.for(Object.keys(HOSTS))('on %s', (host) => {
  async function start(context, options = {}) {
    const source = vi.fn((id) =>
      id === 'gone' ? undefined : fileSource(clip(context, id.replace('a b/', ''))),
    )
    const get = await HOSTS[host]((more) => newPlayback().routes({ source, ...more, ...options }))
    return { get, source }
  }

  test('each state has its answer', async (context) => {
    const { get } = await start(context)
    const headers = { range: 'bytes=0-9' }
    const direct = await get('/app/stream/media_file/h264.mkv?device=chrome', { headers })
    expect([direct.status, direct.headers.get('content-type')]).toEqual([206, 'video/x-matroska'])
    const start10 = readFileSync(clip(context, 'h264.mkv')).subarray(0, 10)
    expect(Buffer.from(await direct.arrayBuffer())).toEqual(start10)

    const asSafari = { ...headers, 'user-agent': 'Version/18.0 Safari/605.1.15' }
    const adaptive = await get('/app/stream/media_file/h264.mkv', { headers: asSafari })
    expect(adaptive.status).toBe(302)
    expect(adaptive.headers.get('location')).toBe('./h264.mkv/master.m3u8?device=safari')

    const refused = await get('/app/stream/media_file/hevc.mkv?device=chrome', { headers })
    const predicted = await get('/app/api/media-file/hevc.mkv/prediction?device=chrome')
    expect([refused.status, predicted.status]).toEqual([400, 200])
    const payload = await refused.json()
    expect(payload.reasons).toMatchObject([{ code: 'video_codec_unsupported', track: { id: 1 } }])
    expect(await predicted.json()).toEqual(payload)

    const statusOf = async (path, init?) =>
      (await get(`/app/stream/media_file/${path}`, init)).status
    expect(await statusOf('gone')).toBe(404)
    expect(await statusOf('h264.mkv?device=constructor')).toBe(400)
    expect(await statusOf('h264.mkv', { method: 'POST' })).toBe(405)
    expect(await statusOf('subtitles.mkv/subtitles/3.vtt', { method: 'HEAD' })).toBe(200)
    expect(await statusOf('subtitles.mkv/subtitles/1.vtt')).toBe(404)
  })

  test('one token and one start cover the playlists and segments', async (context) => {
    const rateLimit = { maxPerMinute: 1, maxConcurrent: 1, key: `viewer on ${host}` }
    const { get, source } = await start(context, { token: { secret }, rateLimit })
    const tokenFor = (videoId) => VideoStream.generateToken({ videoId, secret })
    const token = tokenFor('a b/h264.ts')
    const entry = `/app/stream/media_file/a%20b%2Fh264.ts?token=${token}`

    const master = resolve((await get(entry)).headers.get('location'), entry)
    const playlist = resolve((await (await get(master)).text()).trim().split('\n').at(-1), master)
    for (const part of ['index.m3u8', 'init.mp4', '0.m4s', '3.m4s']) {
      const response = await get(resolve(part, playlist))
      expect([response.status, (await response.arrayBuffer()).byteLength > 100]).toEqual([
        200,
        true,
      ])
      expect(response.headers.get('cache-control')).toMatch(/^private/)
    }

    source.mockClear()
    const segment = resolve('0.m4s', playlist)
    expect((await get(segment.replace(`/token=${token}`, ''))).status).toBe(403)
    expect((await get(segment.replace(token, tokenFor('other')))).status).toBe(403)
    expect((await get(`/app/stream/media_file/b?token=${tokenFor('b')}`)).status).toBe(429)
    expect(source).not.toHaveBeenCalled()
  })

  test('authorize admits, refuses, or leaves it to the token', async (context) => {
    const cookieOf = ({ headers }) => headers.get?.('cookie') ?? headers.cookie
    const authorize = async (request, { action }) =>
      cookieOf(request) ? action === 'watch' || cookieOf(request) === 'admin' : undefined
    const { get } = await start(context, { token: { secret }, authorize })
    const prewarm = '/app/api/media-file/h264.ts/prewarm-safari'
    const as = (cookie, method) =>
      get(prewarm, { method, headers: { cookie, 'content-type': 'application/json' } })
    const token = VideoStream.generateToken({ videoId: 'h264.ts', secret })

    expect((await get(prewarm)).status).toBe(403)
    expect((await get(`${prewarm}?token=${token}`)).status).toBe(200)
    expect((await as('user', 'POST')).status).toBe(403)
    expect((await as('admin', 'POST')).status).toBe(202)
    await expect.poll(async () => (await (await as('user', 'GET')).json()).state).toBe('ready')

    const ready = await get(`/app/stream/media_file/h264.ts?device=safari&token=${token}`, {
      method: 'HEAD',
    })
    expect([ready.status, ready.headers.get('content-type')]).toEqual([200, 'video/mp4'])
    expect((await (await as('admin', 'DELETE')).json()).state).toBe('none')
  })
})

test('a token without a secret is refused when the routes are made', () => {
  expect(() => newPlayback().routes({ source: () => undefined, token: true })).toThrow(/secret/)
})

test('parts that do not exist are 404, as are those of a replaced file; nothing stays open', async (context) => {
  const folder = tempFolder()
  copyFileSync(clip(context, 'h264.ts'), join(folder, 'film'))
  const root = await serve(context, { source: (id) => fileSource(id, { root: folder }) })
  const { main } = await renditionsOf(root, 'film')
  const statusOf = async (part) => (await ask(`${new URL(part, main)}`)).status

  expect(await statusOf('3.m4s')).toBe(200)
  for (const part of ['4.m4s', '0.vtt', '../9/0.m4s', '../1-aac/0.m4s']) {
    expect(await statusOf(part), part).toBe(404)
  }
  copyFileSync(clip(context, 'ac3.ts'), join(folder, 'film'))
  expect(await statusOf('3.m4s')).toBe(404)
  await expect.poll(() => openFilesUnder(folder)).toBe(0)
})

test('a remote file is packaged alike, and recovers from an outage', async (context) => {
  const origin = await startOrigin(readFileSync(clip(context, 'ac3-long.mkv')))
  const source = () => httpSource(`${origin.url}/a`, { allowPrivateNetwork: true, retries: 0 })
  const remote = await renditionsOf(await serve(context, { source }), 'a')
  const local = await renditionsOf(await serve(context), 'ac3-long.mkv')

  // It still opens, so that the failure meets the demuxer.
  origin.intercept = (req, res) => req.headers.range !== 'bytes=0-0' && res.writeHead(500).end()
  expect((await ask(`${new URL('40.m4s', remote.main)}`)).status).toBe(502)
  origin.intercept = undefined
  for (const pick of [({ main }) => main, ({ audio }) => audio[0]]) {
    const [ours, theirs] = await Promise.all(
      [remote, local].map(async (one) => bytesAt((await segmentsOf(pick(one)))[40].url)),
    )
    expect(ours.equals(theirs)).toBe(true)
  }
})

test("a refusal on Express is not cached, whatever the app's middleware allowed", async () => {
  const routes = newPlayback().routes({ source: () => undefined, authorize: () => false })
  const app = express().use((_req, res, next) => {
    res.set('cache-control', 'public, max-age=600')
    next()
  })
  const root = await listen(createServer(app.use(routes.express)))
  const { status, headers } = await fetch(`${root}/stream/media_file/a`)
  expect([status, headers.get('cache-control')]).toEqual([403, 'no-store'])
})
