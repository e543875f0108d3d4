import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { VideoStream } from '@vs/core'
import { expect, test } from 'vitest'
import { ask, outsideProgram, startProcess, tempFolder } from 'vs-test-kit'
import { library } from '../../../../packages/playback/test/mounting'
import { BIN, ownCache, vs, vsServer } from '../../test/vs'

const secret = 'a secret that is long enough for a test'
const statusAt = async (url, options?) => (await ask(url, options)).status

test('in a home folder, vs play shows and serves only media', async (context) => {
  const hidden = ['tax.pdf', 'photo.png', 'index.ts', 'notes.txt', '.ssh/a.mp4', 'app/info.json']
  const files = {
    ...Object.fromEntries(hidden.map((name) => [name, '@cover.png'])),
    'tv.ts': '@h264.ts',
    'tv.srt': '@words.srt',
  }
  const { url } = await vsServer(['play'], { cwd: library(context, files), ...ownCache() })
  const page = `${(await ask(url)).body}`
  expect(page.match(/(?<=<li[^>]*><a href=")[^"]+/g)).toEqual(['app/', 'tv.ts/watch'])
  for (const below of [
    '',
    '/watch',
    '/info.json',
    '/poster.jpg',
    '/download.mp4',
    '/master.m3u8',
  ]) {
    for (const name of hidden)
      expect(await statusAt(`${url}/${name}${below}`), name + below).toBe(404)
    expect(await statusAt(`${url}/tv.ts${below}`), below).toBe(200)
  }
  expect(await statusAt(`${url}/tv.vtt`)).toBe(200)
})

test('on loopback it refuses a foreign host name, unless that is its own', async () => {
  const { url } = await vsServer([
    'serve',
    tempFolder({ 'a.mp4': 'x' }),
    '--index',
    '--server-name',
    'Films.Example',
  ])
  const statuses = (host) =>
    Promise.all(['/', '/a.mp4'].map((path) => statusAt(url + path, { headers: { host } })))
  for (const host of ['localhost:1', '127.0.0.1', '[::1]:80', hostname(), 'films.example.:443']) {
    expect(await statuses(host), host).toEqual([200, 200])
  }
  for (const host of ['other.example', 'localhost.other.example', '127.0.0.1.other.example:3000']) {
    expect(await statuses(host), host).toEqual([421, 421])
  }
  const unnamed = await vsServer(['serve', tempFolder(), '--index'])
  expect(await statusAt(unnamed.url, { headers: { host: 'films.example' } })).toBe(421)
})

test('a page of posters uses up no limit', async (context) => {
  const names = ['a', 'b', 'c', 'd'].map((name) => `${name}.mp3`)
  const root = library(context, Object.fromEntries(names.map((name) => [name, '@cover.mp3'])))
  const { url } = await vsServer(
    ['serve', root, '--index', '--playback', '--max-per-minute', '2', '--max-concurrent', '1'],
    ownCache(),
  )
  expect(await statusAt(url)).toBe(200)
  expect(await Promise.all(names.map((name) => statusAt(`${url}/${name}/poster.jpg`)))).toEqual([
    200, 200, 200, 200,
  ])
  for (const path of ['/a.mp3/watch', '/a.mp3']) expect(await statusAt(url + path)).toBe(200)
  const refused = await ask(`${url}/b.mp3/watch`)
  expect([refused.status, refused.headers['content-type']]).toEqual([
    429,
    'text/html; charset=utf-8',
  ])
})

test('a token that is bound to an address opens a page behind a proxy', async () => {
  const { url } = await vsServer([
    'serve',
    tempFolder(),
    '--index',
    '--secret',
    secret,
    '--trust-proxy',
  ])
  const { stdout } = await vs(['token', '/', '--prefix', '--ip', '192.0.2.7', '--secret', secret])
    .exited
  const from = (ip) =>
    statusAt(`${url}/?token=${stdout.trim()}`, { headers: { 'x-forwarded-for': ip } })
  expect([await from('192.0.2.7'), await from('192.0.2.8')]).toEqual([200, 403])
})

test('the watch page of a narrow token hands out no wider one', async () => {
  const { url } = await vsServer([
    'serve',
    tempFolder({ 'a.mp4': 'x' }),
    '--index',
    '--secret',
    secret,
  ])
  for (const prefix of [false, true]) {
    const token = VideoStream.generateToken({ secret, videoId: 'a.mp4/watch', prefix })
    const page = `${(await ask(`${url}/a.mp4/watch?token=${token}`)).body}`
    expect(new Set(page.match(/eyJ[\w.-]+/g))).toEqual(new Set([token]))
  }
})

test('vs play with one file leads to its watch page', async () => {
  const folder = tempFolder({ 'a b.mp4': 'x', 'other.mp4': 'x' })
  const { url } = await vsServer(['play', join(folder, 'a b.mp4')], { env: { PATH: '' } })
  expect(url).toMatch(/\/a%20b\.mp4\/watch$/)
  expect(`${(await ask(url)).body}`).toContain('<vs-player src="a%20b.mp4"')
  expect(`${(await ask(new URL('/', url).href)).body}`).not.toContain('other')
})

test.runIf(process.getuid?.() === 0 && process.platform === 'linux')(
  'with --host 0.0.0.0 it prints the network’s address, and a QR code of it',
  async (context) => {
    const zbarimg = outsideProgram(context, 'zbarimg')
    // In a network of its own, which reaches nothing.
    const script = `ip link add docker0 type veth peer name lan && ip addr add 172.17.0.1/16 dev docker0 &&
      ip addr add 192.168.7.5/24 dev lan && ip link set docker0 up && ip link set lan up && exec "$@"`
    const args = [process.execPath, BIN, 'serve', tempFolder(), '--index', '--host', '0.0.0.0']
    const { printed } = startProcess('unshare', ['--net', 'sh', '-c', script, 'sh', ...args])
    const [, address] = await printed(/On your network: (\S+)/)
    expect(address).toBe('http://192.168.7.5:3000')

    // Each character is two dots high, and its ink is the light ones.
    const [drawn] = await printed(/^(?:[█▀▄ ]+\n)+/m)
    const rows = drawn
      .trimEnd()
      .split('\n')
      .flatMap((line) =>
        ['█▀', '█▄'].map((light) => [...line].map((one) => (light.includes(one) ? 0 : 1))),
      )
    const fourfold = (dots) => dots.flatMap((dot) => Array(4).fill(dot))
    const picture = join(tempFolder(), 'code.pbm')
    writeFileSync(
      picture,
      `P1 ${4 * rows[0].length} ${4 * rows.length}\n${fourfold(rows.map((row) => fourfold(row).join(' '))).join('\n')}\n`,
    )
    expect(`${execFileSync(zbarimg, ['--raw', '--quiet', '--nodbus', picture])}`.trim()).toBe(
      address,
    )
  },
)
