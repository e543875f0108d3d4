import { chmodSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { memorySource } from '@vs/drivers'
import { expect, test } from 'vitest'
import * as kit from 'vs-test-kit'
import { VideoStream } from '../index'

const FILM = kit.spelledBytes(1_000_000)
const NAMES = ['film.mp4', 'sub/a b#1?.mp4', 'it’s 日本.mp4', '100%41.mp4', 'a\r\nb: c.mp4']

async function startApp(offload) {
  const files = Object.fromEntries(NAMES.map((name) => [`videos/${name}`, FILM]))
  const folder = kit.tempFolder({ ...files, secret: 'x' })
  chmodSync(folder, 0o755)
  const root = join(folder, 'videos')
  symlinkSync('../secret', join(root, 'link'))
  const sentByApp = []
  const videos = new VideoStream().on('afterStream', (event) => sentByApp.push(event.bytesSent))
  const server = createServer((req, res) => {
    const chain = videos.local(decodeURIComponent(req.url), { root }).offload(offload)
    return chain.cacheControl('private').download('saved.mp4').output(req, res)
  })
  return { root, sentByApp, url: await kit.listen(server) }
}

const configFor = (server, { url, root }) =>
  kit.docSample('offload.md', server, { 'http://127.0.0.1:3000': url, '/srv/videos': root })

async function expectServed(front) {
  for (const name of NAMES) {
    const path = name.split('/').map(encodeURIComponent).join('/')
    const reply = await kit.ask(`${front}/${path}`, { headers: { range: 'bytes=1000-1999' } })
    expect(reply.status, name).toBe(206)
    expect(reply.body.equals(FILM.subarray(1000, 2000))).toBe(true)
    expect(reply.headers).toMatchObject({
      'content-type': 'video/mp4',
      'cache-control': 'private, no-transform',
      'content-disposition': expect.stringContaining('saved.mp4'),
    })
  }
  for (const path of ['link', 'missing.mp4']) {
    expect(JSON.parse((await kit.ask(`${front}/${path}`)).body).code).toBe('video_not_found')
  }
}

test('nginx sends the file once the chain’s checks have passed', async (context) => {
  const app = await startApp({ header: 'X-Accel-Redirect', location: '/protected/' })
  const front = await kit.startNginx(context, configFor('nginx', app))
  await expectServed(front)
  expect(new Set(app.sentByApp)).toEqual(new Set([0]))
  expect((await kit.ask(`${front}/protected/film.mp4`)).status).toBe(404)
})

test('Apache sends the file, unless no header can name it', async (context) => {
  const apache = kit.outsideProgram(context, 'apache2')
  const app = await startApp({ header: 'X-Sendfile' })
  const port = await kit.freePort()
  const modules = ['mpm_prefork', 'authz_core', 'proxy', 'proxy_http', 'xsendfile']
  const folder = kit.tempFolder({
    'apache.conf': `
      ${modules.map((m) => `LoadModule ${m}_module /usr/lib/apache2/modules/mod_${m}.so`).join('\n')}
      ServerName localhost
      Listen 127.0.0.1:${port}
      PidFile apache.pid
      ErrorLog error.log
      ${configFor('apache', app)}`,
  })
  const { child } = kit.startProcess(apache, ['-X', '-d', folder, '-f', 'apache.conf'])
  await kit.untilListening(port, child)
  await expectServed(`http://127.0.0.1:${port}`)
  expect(app.sentByApp.slice(0, NAMES.length)).toEqual([0, 0, 0, 1000, 1000])
})

const videos = new VideoStream()
const nginx = { header: 'X-Accel-Redirect', location: '/p' }

test.each([
  [videos.source(memorySource(FILM)), nginx, /only on a chain that local\(\) began/],
  [videos.local('/srv/a.mp4'), undefined, /header must be one of/],
  [videos.local('/srv/a.mp4'), nginx, /root must be/],
  [videos.local('/srv/a.mp4'), { ...nginx, root: '/mnt' }, /must hold/],
  [videos.local('/srv/a.mp4'), { header: 'X-Accel-Redirect', root: '/srv' }, /location must be/],
  [videos.local('/srv/a.mp4'), { header: 'X-Sendfile', location: '/p' }, /no option "location"/],
])('a wrong use throws: %#', (chain, options, message) => {
  expect(() => chain.offload(options)).toThrow(message)
})

test('an untrusted path that leaves the root is a 404, with no header', async () => {
  const chain = videos.local('../a.mp4', { root: kit.tempFolder() }).offload(nginx)
  const { status, headers } = await chain.stream({ headers: {} })
  expect([status, headers.has('x-accel-redirect')]).toEqual([404, false])
})
