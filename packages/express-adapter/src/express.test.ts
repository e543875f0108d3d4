import { truncateSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { InvalidTokenError, memoryStore, VideoStream } from '@vs/core'
import { zeroCopy } from '@vs/zero-copy'
import compression from 'compression'
import cors from 'cors'
import express5 from 'express'
import express4 from 'express4'
import helmet from 'helmet'
import morgan from 'morgan'
import { describe, expect, test, vi } from 'vitest'
import {
  ask,
  listen,
  openFilesUnder,
  pausedViewer,
  spelledBytes,
  startOrigin,
  tempFolder,
} from 'vs-test-kit'
import { sendVideo, videoStatic } from '.'

const CLIP = spelledBytes(3_000_000)
const SRT = '1\n00:00:01,000 --> 00:00:02,000\nHello\n'
const library = () =>
  tempFolder({ 'a.mp4': CLIP, 'a.srt': SRT, 'list.m3u8': CLIP, '.b.mp4': 'b', 'long.mp4': '' })
const secret = 'a secret that is long enough to use'

describe.for([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', ([, express]) => {
  /** Serves what `build` adds to an app, before a fallback and an error handler. */
  async function start(build) {
    const app = express()
    const errors = []
    build(app)
    app.use((_req, res) => res.status(418).send('fell through'))
    app.use((error, _req, res, _next) => {
      errors.push(error)
      res
        .status(error.status ?? 500)
        .set(error.headers ?? {})
        .send(error.message)
    })
    const url = await listen(createServer(app))
    return {
      url,
      errors,
      get: (path, headers = {}, method = 'GET') => ask(url + path, { headers, method }),
    }
  }

  test('a miss falls through, and 304 and 416 are answers', async () => {
    const root = library()
    const { get, errors } = await start((app) => {
      app.use('/media', videoStatic(root, { subtitles: true }))
      app.use(videoStatic(root, { prefix: '/all', dotfiles: 'allow', fallthrough: true }))
      app.use('/strict', videoStatic(root, { fallthrough: false }))
    })
    const table = [
      [['/media/a.mp4'], 200],
      [['/media/a.vtt'], 200],
      [['/media/a.mp4', { 'if-none-match': '*' }], 304],
      [['/media/a.mp4', { range: 'bytes=3000000-' }], 416],
      [['/media/none.mp4'], 418],
      [['/media/.b.mp4'], 418],
      [['/media'], 418],
      [['/media/a.mp4', {}, 'POST'], 418],
      [['/a.mp4'], 418],
      [['/all/.b.mp4'], 200],
      [['/strict/none.mp4'], 404],
      [['/strict/a.mp4', {}, 'POST'], 405],
    ]
    for (const [request, status] of table)
      expect([request, (await get(...request)).status]).toEqual([request, status])
    expect(errors.map(({ code }) => code)).toEqual(['video_not_found', 'method_not_allowed'])
    expect(errors[0].message).not.toContain(root)
    expect(errors[0].cause.message).toContain(root)
  })

  test('maxAge and setHeaders work, and cannot break a range', async () => {
    const root = library()
    const setHeaders = vi.fn((res, path) => {
      if (path.endsWith('.m3u8'))
        res.set({ 'cache-control': 'no-cache', 'content-length': '1', 'x-live': '1' })
    })
    const { get } = await start((app) =>
      app.use(videoStatic(root, { maxAge: '1d', immutable: true, setHeaders })),
    )
    expect((await get('/a.mp4')).headers['cache-control']).toBe(
      'public, max-age=86400, immutable, no-transform',
    )
    expect(setHeaders.mock.calls[0].slice(1)).toMatchObject([
      join(root, 'a.mp4'),
      { size: CLIP.length },
    ])
    expect((await get('/list.m3u8', { range: 'bytes=0-9' })).headers).toMatchObject({
      'cache-control': 'no-cache, no-transform',
      'content-length': '10',
      'x-live': '1',
    })
  })

  test('mounts an origin with tokens, and limits by the app’s trust proxy', async () => {
    const origin = await startOrigin(CLIP)
    const media = videoStatic(origin.url, {
      token: { secret },
      rateLimit: { store: memoryStore(), maxPerMinute: 1 },
    })
    const clients = []
    media.videos.on('beforeStream', ({ client }) => clients.push(client))
    const { get, errors } = await start((app) =>
      app.set('trust proxy', 'loopback').use('/media', media),
    )
    const { url } = media.videos.signUrl('/media/a.mp4', {
      videoId: 'a.mp4',
      secret,
      tokenIn: 'path',
    })
    const from = (address) => ({ 'x-forwarded-for': address })

    expect((await get('/media/a.mp4')).status).toBe(403)
    expect(errors[0]).toBeInstanceOf(InvalidTokenError)
    expect((await get(url, from('192.0.2.1'))).body.equals(CLIP)).toBe(true)
    expect((await get(url, from('192.0.2.2'))).status).toBe(200)
    expect(await get(url, from('192.0.2.1:555'))).toMatchObject({
      status: 429,
      headers: { 'retry-after': expect.any(String) },
    })
    expect(clients).toEqual(['127.0.0.1', '192.0.2.1', '192.0.2.2', '192.0.2.1'])
  })

  test.for([undefined, zeroCopy])(
    'works beside cors, compression, helmet and morgan (%#)',
    async (zeroCopy) => {
      const lines = []
      const { get } = await start((app) => {
        app.use(
          morgan(':status :res[content-length]', { stream: { write: (line) => lines.push(line) } }),
        )
        app.use(helmet(), cors({ origin: true }), compression({ filter: () => true }))
        app.use((_req, res, next) => next(void res.set('cache-control', 'max-age=5').type('json')))
        app.use(videoStatic(library(), { videos: new VideoStream({ zeroCopy }) }))
      })
      const asked = { origin: 'https://site.example', 'accept-encoding': 'gzip' }
      const [whole, part] = [
        await get('/list.m3u8', asked),
        await get('/a.mp4', { ...asked, range: 'bytes=5-' }),
      ]
      expect([whole.body.equals(CLIP), part.body.equals(CLIP.subarray(5))]).toEqual([true, true])
      expect(part.headers).toMatchObject({
        'access-control-allow-origin': asked.origin,
        'cache-control': 'max-age=5, no-transform',
        'content-type': 'video/mp4',
        'strict-transport-security': expect.any(String),
        vary: expect.stringContaining('Origin'),
      })
      await expect.poll(() => lines).toEqual(['200 3000000\n', '206 2999995\n'])
    },
  )

  test('an earlier Cache-Control holds for a miss, and not for a refusal', async () => {
    const root = library()
    const { get } = await start((app) => {
      app.use((_req, res, next) => next(void res.set('cache-control', 'public, max-age=600')))
      app.use('/open', videoStatic(root))
      app.use('/guarded', videoStatic(root, { token: { secret } }))
      app.get('/own', (_req, res) => sendVideo(res, new VideoStream().local('none.mp4')))
    })
    const replies = await Promise.all(
      ['/open/none.mp4', '/guarded/a.mp4', '/own'].map((path) => get(path)),
    )
    expect(replies.map(({ status, headers }) => [status, headers['cache-control']])).toEqual([
      [418, 'public, max-age=600'],
      [403, 'no-store'],
      [404, 'no-store'],
    ])
  })

  test('sendVideo needs no await, and HEAD reads nothing', async () => {
    const videos = new VideoStream()
    const read = vi.fn(() => [Buffer.from('video')])
    const source = { id: 'a', open: async () => ({ size: 5, read, close: async () => {} }) }
    const { get } = await start((app) => {
      app.get('/a', async (_req, res) => {
        sendVideo(res.type('audio/mp4'), videos.source(source))
      })
      app.get('/none', async (_req, res) => {
        sendVideo(res, videos.local('none.mp4'))
      })
    })
    expect((await get('/a', {}, 'HEAD')).headers).toMatchObject({
      'content-length': '5',
      'content-type': 'audio/mp4',
    })
    expect(read).not.toHaveBeenCalled()
    expect(`${(await get('/a')).body}`).toBe('video')
    expect((await get('/none')).status).toBe(404)
  })

  test('a viewer who leaves, before or during the body, is no error and holds nothing', async () => {
    const root = library()
    truncateSync(join(root, 'long.mp4'), 2 ** 30)
    const videos = new VideoStream()
    const outcomes = []
    videos.on('afterStream', ({ outcome }) => outcomes.push(outcome))
    const leaving = new AbortController()
    const never = { id: 'never', open: () => new Promise(() => leaving.abort()) }
    const { url, errors } = await start((app) => {
      app.get('/never', (_req, res) => sendVideo(res, videos.source(never)))
      app.use(videoStatic(root, { videos }))
    })
    await expect(pausedViewer(`${url}/never`, { signal: leaving.signal })).rejects.toThrow()
    ;(await pausedViewer(`${url}/long.mp4`)).destroy()
    await expect.poll(() => outcomes).toEqual(['aborted', 'aborted'])
    await expect.poll(() => openFilesUnder(root)).toBe(0)
    expect(errors).toEqual([])
  })
})

test('a fallthrough that is no switch throws', () => {
  expect(() => videoStatic('.', { fallthrough: 'false' })).toThrow('fallthrough must be')
})
