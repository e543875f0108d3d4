import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { ask, samplesIn, spelledBytes } from 'vs-test-kit'
import { read } from '../test/checkout'
import { compile, expectToServe, newProject, run, tarballsOf, tsc } from './project'

const SRT = '1\n00:00:01,000 --> 00:00:02,000\nHello\n'
const installedIn = (folder) =>
  readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.')

test('@vs/range works alone, and is under 5 kB', async () => {
  const folder = await newProject(tarballsOf('range'))
  const programs = await compile(
    folder,
    `import { rangeResponse } from '@vs/range'
    const request = new Request('http://host', { headers: { range: 'bytes=2-5' } })
    rangeResponse(request, new Blob(['0123456789'])).then((response) => response.text()).then(console.log)`,
  )
  for (const program of programs) expect(await run(folder, 'node', program)).toBe('2345\n')
  expect(installedIn(folder)).toEqual(['@vs'])

  const entryPoints = [join(folder, 'node_modules/@vs/range/dist/index.js')]
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(5000)
})

test('@vs/subtitles works alone', async () => {
  const folder = await newProject(tarballsOf('subtitles'))
  const programs = await compile(
    folder,
    `import { toVtt } from '@vs/subtitles'
    import { languageLabel } from '@vs/subtitles/sidecars'
    const bytes = Uint8Array.from(${JSON.stringify(SRT.replace('Hello', 'Café'))}, (c) => c.charCodeAt(0))
    console.log(toVtt(bytes), languageLabel('de'))`,
  )
  for (const program of programs)
    expect(await run(folder, 'node', program)).toMatch(/^WEBVTT.*Café.*Deutsch/s)
})

test.for([
  [
    'express-adapter',
    ['express@5', '@types/express@5'],
    `import express from 'express'
    import { sendVideo, videoStatic } from '@vs/express-adapter'
    const media = videoStatic('videos', { subtitles: true, setHeaders: (res) => res.set('x', 'y') })
    express()
      .use('/media', media)
      .get('/a', (_req, res) => sendVideo(res, media.videos.local('videos/a.mp4')))
      .listen(Number(process.env.PORT), '127.0.0.1')`,
  ],
  [
    'fastify-adapter',
    ['fastify@5', '@types/node@20'],
    `import fastify from 'fastify'
    import { fastifyVideo } from '@vs/fastify-adapter'
    const app = fastify()
    app.register(fastifyVideo, { root: 'videos', prefix: '/media', subtitles: true })
    app.get('/a', (_request, reply) => reply.sendVideo(app.videos.local('videos/a.mp4')))
    app.listen({ port: Number(process.env.PORT), host: '127.0.0.1' })`,
  ],
])('@vs/core works with @vs/%s', async ([adapter, framework, source]) => {
  const folder = await newProject([...tarballsOf('core', adapter), ...framework], {
    'videos/a.srt': SRT,
  })
  for (const program of await compile(folder, source)) {
    const url = await expectToServe(folder, [program])
    expect((await ask(`${url}/a`)).status).toBe(200)
    expect(`${(await ask(`${url}/media/a.vtt`)).body}`).toContain('WEBVTT')
  }
})

test('@vs/core brings nothing heavy, and loads its larger dependencies only on need', async () => {
  const folder = await newProject(tarballsOf('core'))
  expect(
    installedIn(folder).filter((name) => /^express$|fastify|redis|mongo|koffi|ffmpeg/.test(name)),
  ).toEqual([])
  const loaded = await run(
    folder,
    'node',
    '-p',
    `require('@vs/core'); Object.keys(require.cache).join()`,
  )
  expect(loaded).toContain('@vs/drivers')
  expect(loaded).not.toMatch(/undici|fast-xml-parser|jschardet|@exodus/)
})

test('output() sends the right bytes on Bun, whose responses keep hold of their chunks', async () => {
  const film = spelledBytes(50_000_000)
  const folder = await newProject([...tarballsOf('core'), 'bun@1.5.0'], {
    'videos/film.mp4': film,
    'main.mjs': `import { createServer } from 'node:http'
      import { VideoStream } from '@vs/core'
      const media = new VideoStream().mount('videos', { prefix: '/media' })
      createServer((req, res) => media.output(req, res)).listen(process.env.PORT, '127.0.0.1')`,
  })
  const url = await expectToServe(
    folder,
    ['main.mjs'],
    '/media/a.mp4',
    join(folder, 'node_modules/.bin/bun'),
  )
  expect((await ask(`${url}/media/film.mp4`)).body.equals(film)).toBe(true)
})

test('@vs/cli serves and converts', async () => {
  const folder = await newProject(tarballsOf('cli'), { 'a.srt': SRT })
  const url = await expectToServe(
    folder,
    ['node_modules/.bin/vs', 'serve', 'videos', '--index', '--port', '$PORT'],
    '/a.mp4',
  )
  expect((await ask(`${url}/.vs/vs-player.js`)).status).toBe(200)
  expect(await run(folder, 'npx', '--no', 'vs', 'subtitles', 'a.srt')).toContain('WEBVTT')
})

test('the recipes of docs/frameworks.md work as they stand', async () => {
  const samples = samplesIn(read('docs/frameworks.md'))
  const frameworks = `hono@4.13.27 @hono/node-server@2.1.13 koa@3.3.0 prom-client@15.1.3
    @nestjs/core@12.7.0 @nestjs/common@12 @nestjs/platform-express@12 @types/express@5 next@16.5.2`
  const folder = await newProject(
    [...tarballsOf('core'), ...frameworks.split(/\s+/)],
    Object.fromEntries(samples.map(({ title, code }) => [title, code])),
  )
  await tsc(folder, '--experimentalDecorators', '--skipLibCheck', 'nest.mts')
  for (const program of ['hono.mjs', 'koa.mjs', 'nest.mjs']) await expectToServe(folder, [program])

  await run(folder, 'node', 'node_modules/.bin/next', 'build')
  await expectToServe(folder, ['node_modules/.bin/next', 'start', '--hostname', '127.0.0.1'])

  const url = await expectToServe(folder, ['metrics.mjs'])
  await expect
    .poll(async () => `${(await ask(`${url}/metrics`)).body}`)
    .toMatch(/open 0\n.*\{status="206",outcome="completed"\} 1\n.*sent_bytes_total 4\n/s)
})
