import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { VideoStream } from '@vs/core'
import { fileSource, memorySource } from '@vs/drivers'
import { videoStatic } from '@vs/express-adapter'
import { fastifyVideo } from '@vs/fastify-adapter'
import express from 'express'
import fastify from 'fastify'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ask, listen, openFilesUnder, tempFolder } from 'vs-test-kit'
import { clip } from '../../test/clips'
import { jsonAt, library, linksFrom, mounted, SRT, statusAt } from '../../test/mounting'
import { bytesAt, newPlayback, renditionsOf, serve } from '../../test/serving'

const secret = 'a secret of the tests, and of nothing else'
const tokenFor = (videoId, more?) => VideoStream.generateToken({ videoId, secret, ...more })
const NAMED = [
  'info.json',
  'master.m3u8',
  'poster.jpg',
  'preview.webp',
  'storyboard.vtt',
  'storyboard.jpg',
  'download.mp4',
  'subtitles/3.vtt',
]

/** Each mounts a folder at /media, and gives its URL and a `fetch`. */
const HOSTS = {
  node: async (root, options) => [await mounted(root, { ...options, prefix: '/media' }), fetch],
  express: async (root, options) => [
    await listen(createServer(express().use('/media', videoStatic(root, options)))),
    fetch,
  ],
  async fastify(root, options) {
    const app = fastify({ forceCloseConnections: true }).register(fastifyVideo, {
      root,
      prefix: '/media',
      ...options,
    })
    onTestFinished(() => app.close())
    return [await app.listen({ host: '127.0.0.1', port: 0 }), fetch]
  },
  async fetch(root, options) {
    const mount = new VideoStream().mount(root, { ...options, prefix: '/media' })
    return ['http://host', (url, init) => mount.stream(new Request(url, init))]
  },
}

test.for(Object.keys(HOSTS))(
  'on %s, one token and one viewing cover all that info.json leads to',
  async (host, context) => {
    const root = library(context, {
      'a #1/Fïlm.mkv': '@subtitles.mkv',
      'a #1/Fïlm.pt.srt': SRT,
      'b.mkv': '@h264.mkv',
    })
    const rateLimit = { maxPerMinute: 1, maxConcurrent: 1, key: `a viewer of ${root}` }
    const [site, get] = await HOSTS[host](root, {
      playback: newPlayback(),
      token: { secret },
      rateLimit,
    })
    const token = tokenFor('a #1/Fïlm.mkv')
    const film = `${site}/media/a%20%231/F%C3%AFlm.mkv`
    const at = (link) => `${new URL(link, `${film}/info.json`)}`

    const info = await (await get(`${film}/info.json?token=${token}`)).json()
    const texts = info.tracks.filter(({ url }) => url)
    expect(texts.map(({ language, sidecar }) => [language, sidecar])).toEqual([
      ['de', undefined],
      ['fr', undefined],
      ['pt', true],
    ])
    expect(Object.keys(info.links)).toEqual([
      'file',
      'hls',
      'download',
      'poster',
      'preview',
      'storyboard',
    ])
    const [tiles] = /storyboard\.jpg[^#]*/.exec(await (await get(at(info.links.storyboard))).text())
    const links = [...Object.values(info.links), ...texts.map(({ url }) => url), tiles].map(at)

    const types = new Set()
    for (const url of [...links, ...(await linksFrom(at(info.links.hls), get))]) {
      const response = await get(url)
      expect([response.status, (await response.arrayBuffer()).byteLength > 0], url).toEqual([
        200,
        true,
      ])
      expect(response.headers.get('cache-control')).toMatch(/^private/)
      types.add(response.headers.get('content-type'))
      expect((await get(url.replace(`/token=${token}`, '').replace(token, ''))).status).toBe(403)
      expect((await get(url.replace(token, tokenFor('b.mkv')))).status).toBe(403)
    }
    expect([...types].sort()).toEqual([
      'application/vnd.apple.mpegurl',
      'audio/mp4',
      'image/jpeg',
      'image/webp',
      'text/vtt; charset=utf-8',
      'video/mp4',
      'video/x-matroska',
    ])
    expect((await get(`${site}/media/b.mkv/info.json?token=${tokenFor('b.mkv')}`)).status).toBe(429)
    await expect.poll(() => openFilesUnder(root)).toBe(0)
  },
)

test('without playback nothing lies below a file', async (context) => {
  const mount = new VideoStream().mount(library(context, { 'a.mkv': '@subtitles.mkv' }))
  for (const name of NAMED)
    expect((await mount.stream({ url: `/a.mkv/${name}`, headers: {} })).status).toBe(404)
  expect(() => new VideoStream().mount('.', { playback: true })).toThrow(
    /playback must be a Playback/,
  )
})

test('the routes spell the same playlists and segments, and offer nothing more than they did', async (context) => {
  const root = library(context, { 'a.mkv': '@subtitles.mkv' })
  const routes = await serve(context, { source: (id) => fileSource(id, { root }) })
  const film = `${await mounted(root)}/a.mkv`
  const { text, main } = await renditionsOf(routes, 'a.mkv', 'maxHeight=junk')
  expect(`${await bytesAt(`${film}/master.m3u8`)}`).toBe(text)
  const segment = `${new URL('1.m4s', main)}`
  expect(await bytesAt(segment.replace(/.*a\.mkv/, film))).toEqual(await bytesAt(segment))
  for (const name of ['info.json', 'poster.jpg', 'download.mp4']) {
    expect(await statusAt(`${routes}/stream/media_file/a.mkv/${name}`)).toBe(404)
  }
})

describe('tokens', () => {
  const files = {
    'a.mkv': '@h264.mkv',
    'show/master.m3u8': '#EXTM3U',
    'show/hls/ab/1/0.m4s': 'real',
  }

  test('one for a single path opens only that, and one for a folder opens all', async (context) => {
    const site = await mounted(library(context, { 'in/a.mkv': '@h264.mkv' }), { token: { secret } })
    const statuses = (token) =>
      Promise.all(
        ['', '/info.json', '/master.m3u8'].map((rest) =>
          statusAt(`${site}/in/a.mkv${rest}?token=${token}`),
        ),
      )
    expect(await statuses(tokenFor('in/a.mkv/info.json'))).toEqual([403, 200, 403])
    expect(await statuses(tokenFor('in', { prefix: true }))).toEqual([200, 200, 200])
  })

  test('real files keep their own tokens, and a token that names their folder opens none', async (context) => {
    const site = await mounted(library(context, files), { token: { secret } })
    for (const path of ['show/master.m3u8', 'show/hls/ab/1/0.m4s']) {
      expect(`${await bytesAt(`${site}/${path}?token=${tokenFor(path)}`)}`).toBe(files[path])
      expect(await statusAt(`${site}/${path}?token=${tokenFor('show')}`)).toBe(404)
    }
  })

  test('links carry a token of the query, and inherit one of the path or a header', async (context) => {
    const site = await mounted(library(context, files), { token: { secret } })
    const token = tokenFor('a.mkv')
    const inPath = `${site}/token=${token}/a.mkv/info.json`
    for (const link of Object.values((await jsonAt(inPath)).links)) {
      expect(link).not.toContain(token)
      expect(await statusAt(new URL(link, inPath), { method: 'HEAD' })).toBe(200)
    }
    const asBearer = await fetch(`${site}/a.mkv/master.m3u8`, {
      headers: { authorization: `Bearer ${token}` },
    })
    expect(await asBearer.text()).toMatch(/^hls\//m)
  })

  test("the file's token is called expired once it is", async (context) => {
    const site = await mounted(library(context, files), { token: { secret } })
    const token = tokenFor('a.mkv', { expiresIn: 1 })
    await expect
      .poll(async () => (await jsonAt(`${site}/a.mkv/info.json?token=${token}`)).code)
      .toBe('token_expired')
  })
})

test("a folder's own poster takes no slot, as without playback", async (context) => {
  const root = library(context, { 'a.mkv': '@h264.mkv', 'Film 2/poster.jpg': 'real' })
  const mount = new VideoStream().mount(root, {
    playback: newPlayback(),
    rateLimit: { maxConcurrent: 1, key: root },
  })
  const watching = await mount.chainFor('/a.mkv').prepare({ headers: {} })
  expect(await (await mount.stream({ url: '/Film%202/poster.jpg', headers: {} })).text()).toBe(
    'real',
  )
  await watching.cancel()
})

test("the mount's confinement holds for the video and for its sidecars", async (context) => {
  const outside = library(context, { 'a.mkv': '@h264.mkv', 'secret.srt': SRT })
  const root = library(context, {
    '.hidden/a.mkv': '@h264.mkv',
    'b.mkv': '@h264.mkv',
    'Subs/b.fr.srt': SRT,
  })
  symlinkSync(join(outside, 'a.mkv'), join(root, 'link.mkv'))
  symlinkSync(join(outside, 'secret.srt'), join(root, 'b.en.srt'))
  const site = await mounted(root)
  const upwards = `/%2e%2e/${outside.split('/').at(-1)}/a.mkv`
  for (const film of ['/.hidden/a.mkv', '/link.mkv', upwards, '/Subs', '/gone.mkv', '']) {
    for (const name of NAMED) {
      const { status } = await ask(site, { path: `${film}/${name}?width=0&device=none` })
      expect(status, `${film}/${name}`).toBe(404)
    }
  }
  const languagesAt = async (url) =>
    (await jsonAt(`${url}/b.mkv/info.json`)).tracks.flatMap((track) =>
      track.sidecar ? track.language : [],
    )
  expect(await languagesAt(site)).toEqual(['fr'])
  expect(await languagesAt(await mounted(root, { followLinksOut: true }))).toEqual(['fr', 'en'])
})

test('events, CORS headers and maxAge are those of the mount', async (context) => {
  const videos = new VideoStream()
  const ended = []
  videos.on('afterStream', ({ source, status, outcome }) => ended.push([source, status, outcome]))
  const root = library(context, { 'a.mkv': '@h264.mkv' })
  const setHeaders = (res) => res.setHeader('access-control-allow-origin', '*')
  const app = express()
    .use((_req, res, next) => res.vary('Origin') && next())
    .use(videoStatic(root, { videos, playback: newPlayback(), maxAge: '1h', setHeaders }))
  const site = await listen(createServer(app))

  const { headers } = await ask(`${site}/a.mkv/info.json`)
  expect(headers).toMatchObject({
    'access-control-allow-origin': '*',
    'cache-control': 'public, max-age=3600, no-transform',
    vary: 'Origin, User-Agent',
  })
  const again = await ask(`${site}/a.mkv/info.json?device=chrome`, {
    headers: { 'if-none-match': headers.etag },
  })
  expect([again.status, again.headers.vary]).toEqual([304, 'Origin'])
  await expect
    .poll(() => ended)
    .toEqual([200, 304].map((status) => [join(root, 'a.mkv/info.json'), status, 'completed']))
})

test.for([
  ['poster.jpg?width=15', 'width'],
  ['poster.jpg?width=5000', 'width'],
  ['poster.jpg?width=1e2', 'width'],
  ['poster.jpg?width=100.5', 'width'],
  ['poster.jpg?width=160&width=320', 'width'],
  ['poster.jpg?t=-1', 't'],
  ['poster.jpg?t=15', 't'],
  ['poster.jpg?t=', 't'],
  ['poster.jpg?t=<b>', 't'],
  ['download.mp4?start=99', 'start'],
  ['download.mp4?start=5&end=5', 'end'],
  ['download.mp4?end=NaN', 'end'],
  ['download.mp4?maxHeight=0', 'maxHeight'],
  ['master.m3u8?maxHeight=99999', 'maxHeight'],
  ['info.json?device=toaster', 'device'],
])('%s is a 400 that names %s', async ([path, parameter], context) => {
  const body = await jsonAt(
    `${await mounted(library(context, { 'a.mkv': '@h264.mkv' }))}/a.mkv/${path}`,
  )
  expect(body).toMatchObject({
    status: 400,
    parameter,
    detail: expect.stringContaining(` ${parameter} must be`),
  })
})

describe('sidecars', () => {
  const subtitlesOf = async (film) =>
    (await linksFrom(`${film}/master.m3u8`)).filter((url) => url.endsWith('.vtt'))

  test('count from the start of a film whose clock starts late', async (context) => {
    const film = `${await mounted(library(context, { 'a.mkv': '@late-start.mkv', 'a.srt': SRT }))}/a.mkv`
    const [segment] = await subtitlesOf(film)
    expect(`${await bytesAt(segment)}`).toMatch(/00:00:0(0\.9\d\d|1\.000) --> .*\nBeside the film/)
  })

  test('keep their links when others come and go, and are not cached as the video is', async (context) => {
    const root = library(context, { 'a.mkv': '@h264.mkv', 'a.fr.srt': SRT })
    const film = `${await mounted(root)}/a.mkv`
    const [french] = await subtitlesOf(film)
    writeFileSync(join(root, 'a.de.srt'), SRT)
    writeFileSync(
      join(root, 'a.fr.srt'),
      Buffer.from(SRT.replace('Beside the film', 'À côté du film'), 'latin1'),
    )
    const { headers, body } = await ask(french)
    expect([headers['cache-control'], `${body}`]).toEqual([
      'max-age=0, no-transform',
      expect.stringContaining('À côté du film'),
    ])
    expect((await ask(`${new URL('../1/0.m4s', french)}`)).headers['cache-control']).toContain(
      'immutable',
    )
    rmSync(join(root, 'a.fr.srt'))
    expect(await statusAt(french)).toBe(404)
  })

  test('that cannot be read fail alone', async (context) => {
    const film = `${await mounted(library(context, { 'a.mkv': '@h264.mkv', 'a.srt': '\0\x01 no subtitles' }))}/a.mkv`
    const links = await linksFrom(`${film}/master.m3u8`)
    const statuses = await Promise.all(links.map((url) => statusAt(url)))
    expect(statuses).toEqual(links.map((url) => (url.endsWith('.vtt') ? 422 : 200)))
  })
})

test.for(['chapters.mkv', 'chapters.mp4', 'nero-chapters.mp4'])(
  'info.json has the chapters of %s',
  async (name, context) => {
    const info = await jsonAt(
      `${await mounted(library(context, { film: `@${name}` }))}/film/info.json`,
    )
    expect(info.chapters).toEqual([
      { start: 0, end: expect.closeTo(4.5, 1), title: 'Öne <b>' },
      { start: expect.closeTo(4.5, 1), end: expect.closeTo(13, 0), title: 'Two' },
    ])
    expect(info.tracks.map(({ type }) => type)).toEqual(['video', 'audio'])
  },
)

test('info.json says why a file does not play, and links only to what can be had', async (context) => {
  const root = library(context, {
    'hevc.mkv': '@hevc.mkv',
    'song.mp3': '@cover.mp3',
    'a.mp4': '@h264.mp4',
    'text.mp4': '@text.mp4',
  })
  const linksAt = async (url) => Object.keys((await jsonAt(`${url}/info.json`)).links)
  const [site, bare] = [
    await mounted(root),
    await mounted(root, { playback: newPlayback({ ffmpeg: false }) }),
  ]
  expect(await jsonAt(`${site}/hevc.mkv/info.json`)).toMatchObject({
    contractVersion: 1,
    device: 'chrome',
    state: 'not_playable',
    reasons: [{ code: 'video_codec_unsupported' }],
  })
  expect(await linksAt(`${site}/hevc.mkv`)).toEqual(['file', 'poster', 'preview', 'storyboard'])
  expect(await linksAt(`${site}/text.mp4`)).toEqual(['file'])
  expect(await linksAt(`${bare}/a.mp4`)).toEqual(['file', 'hls', 'download'])
  expect(await linksAt(`${bare}/song.mp3`)).toEqual(['file', 'poster'])
  expect(await jsonAt(`${bare}/a.mp4/poster.jpg`)).toMatchObject({
    status: 501,
    code: 'ffmpeg_missing',
  })
  expect(await statusAt(`${site}/song.mp3/preview.webp`)).toBe(404)
})

describe('on an origin', () => {
  /** Serves the files of a flat store, where one name may lie below another, as in a bucket. */
  async function startStore(files, missing = 404) {
    const store = { asked: [], isDown: false, url: '' }
    store.url = await listen(
      createServer((req, res) => {
        const bytes = files[decodeURIComponent(req.url.slice(1))]
        store.asked.push(req.url)
        if (store.isDown) res.writeHead(500).end()
        else if (bytes) new VideoStream().source(memorySource(Buffer.from(bytes))).output(req, res)
        else res.writeHead(missing, { 'content-type': 'text/html' }).end('<h1>Hello</h1>')
      }),
    )
    return store
  }
  const cached = () => ({ cache: { path: tempFolder(), ttl: 3600 }, remote: { retries: 0 } })

  test.for([404, 403, 200])(
    'that answers %i for what it lacks, a second viewing asks it nothing',
    async (missing, context) => {
      const store = await startStore(
        { 'in/a b.mkv': readFileSync(clip(context, 'ac3.mkv')), 'in/a b.de.srt': SRT },
        missing,
      )
      const film = `${await mounted(store.url, cached())}/in/a%20b.mkv`
      const watch = async () => {
        const urls = [
          ...(await linksFrom(`${film}/master.m3u8?token=unasked`)),
          `${film}/info.json`,
          `${film}/poster.jpg`,
        ]
        return Promise.all(urls.map(bytesAt))
      }
      const first = await watch()
      expect(`${Buffer.concat(first)}`).toContain('Beside the film')
      expect(store.asked.filter((url) => /hls|token/.test(url))).toEqual([])
      store.asked.length = 0
      expect(Buffer.concat(await watch()).equals(Buffer.concat(first))).toBe(true)
      expect(store.asked).toEqual([])
    },
  )

  test("a real file below the video wins, and the video's token opens it", async (context) => {
    const store = await startStore({
      'a.mkv': readFileSync(clip(context, 'h264.mkv')),
      'a.mkv/poster.jpg': 'chosen',
    })
    const site = await mounted(store.url, { ...cached(), token: { secret } })
    expect(`${await bytesAt(`${site}/a.mkv/poster.jpg?token=${tokenFor('a.mkv')}`)}`).toBe('chosen')
  })

  test("a folder's playlist is served as soon as it is there", async () => {
    const files = {}
    const playlist = `${await mounted((await startStore(files)).url, cached())}/live/master.m3u8`
    expect(await statusAt(playlist)).toBe(404)
    files['live/master.m3u8'] = '#EXTM3U'
    expect(await statusAt(playlist)).toBe(200)
  })

  test('a cached film plays while the origin is down', async (context) => {
    const store = await startStore({ 'a.mkv': readFileSync(clip(context, 'h264.mkv')) })
    const site = await mounted(store.url, cached())
    await bytesAt(`${site}/a.mkv`)
    store.isDown = true
    for (const url of await linksFrom(`${site}/a.mkv/master.m3u8`))
      expect(await statusAt(url)).toBe(200)
    expect(await statusAt(`${site}/b.mkv/master.m3u8`)).toBe(502)
  })

  test('`languages` says which sidecars are asked for', async (context) => {
    const store = await startStore({
      'a.mkv': readFileSync(clip(context, 'h264.mkv')),
      'a.en.srt': SRT,
      'a.sv.vtt': SRT,
    })
    const site = await mounted(store.url, { subtitles: { languages: ['sv'] } })
    expect((await jsonAt(`${site}/a.mkv/info.json`)).tracks.slice(2)).toMatchObject([
      { language: 'sv' },
    ])
  })
})
