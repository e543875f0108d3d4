import { execFileSync } from 'node:child_process'
import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempFolder } from 'vs-test-kit'
import { VideoStream } from '../index'

const secret = 'a secret that is long enough for a test'
const packets = (size, before = 0) =>
  Buffer.concat([Buffer.alloc(before, 1), ...Array(9).fill(Buffer.alloc(size).fill(0x47, 0, 1))])

function mounted(files, options, videos = new VideoStream({ auth: { secret } })) {
  const root = typeof files === 'string' ? files : tempFolder(files)
  const mount = videos.mount(root, { listing: true, ...options })
  const get = (url) => mount.stream({ url, headers: {}, ip: '192.0.2.1' })
  async function status(url) {
    const response = await get(url)
    await response.body?.cancel()
    return response.status
  }
  async function names(url) {
    const { folders, files: found } = await (await get(url)).json()
    return [...folders.map((name) => `${name}/`), ...found.map(({ name }) => name)]
  }
  return { mount, get, status, names, videos }
}

test('a folder is listed only when that is asked for, in natural order', async () => {
  const files = {
    'Part 10.mp4': '',
    'part 2.mp4': '',
    'Part.mp4': '',
    'a.txt': '',
    'S10/a': '',
    'S9/b.SRT': '',
  }
  const off = mounted(files, { listing: false })
  expect([off.mount.covers('/'), await off.status('/')]).toEqual([false, 404])

  const { mount, get, names, status } = mounted(files, { prefix: '/m' })
  expect(mount.covers('/m/S9/')).toBe(true)
  expect(await names('/m/')).toEqual([
    'S9/',
    'S10/',
    'a.txt',
    'Part.mp4',
    'part 2.mp4',
    'Part 10.mp4',
  ])
  expect(await (await get('/m/S9/')).json()).toEqual({
    folders: [],
    files: [{ name: 'b.SRT', kind: 'subtitles' }],
  })
  expect((await get('/m/S9?a=/b')).headers.get('location')).toBe('./S9/?a=/b')
  for (const url of ['/m/none', '/m/none/', '/m/a.txt/', '/m/../', '/m/S9/%2e%2e/', '/m/%00/']) {
    expect(await status(url), url).toBe(404)
  }
})

test.runIf(process.platform === 'linux')(
  'it shows what would be served, and nothing else',
  async () => {
    const above = tempFolder({
      'out/x.mp4': '',
      'in/a.mp4': '',
      'in/.b.mp4': '',
      'in/.c/d.mp4': '',
      'in/token=x/e.mp4': '',
    })
    const root = join(above, 'in')
    const links = {
      'in.mp4': 'a.mp4',
      'dot.mp4': '.b.mp4',
      'out.mp4': '../out/x.mp4',
      away: '../out',
      'lost.mp4': 'none',
    }
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name))
    execFileSync('mkfifo', [join(root, 'pipe.mp4')])
    writeFileSync(Buffer.from(join(root, 'caf\xe9.mp4'), 'latin1'), '')

    const strict = mounted(root)
    expect(await strict.names('/')).toEqual(['a.mp4', 'in.mp4'])
    expect([await strict.status('/.c/'), await strict.status('/away/')]).toEqual([404, 404])
    const loose = mounted(root, { dotfiles: true, followLinksOut: true })
    expect(await loose.names('/')).toEqual([
      '.c/',
      'away/',
      '.b.mp4',
      'a.mp4',
      'dot.mp4',
      'in.mp4',
      'out.mp4',
    ])
    expect(await loose.names('/away/')).toEqual(['x.mp4'])
  },
)

test('only: "media" tells a transport stream from TypeScript', async () => {
  const served = {
    'a.MKV': '',
    'b.flac': '',
    'c.srt': '',
    'd.ts': packets(188, 77),
    'e.mts': packets(192, 4),
  }
  const refused = {
    'index.ts': 'export const key = 1',
    'G.mts': 'G'.repeat(5000),
    'wide.ts': Buffer.from('export {}\n'.repeat(300), 'utf16le'),
    'empty.ts': '',
    'id.key': 'x',
    'tax.pdf': 'x',
    'a.mp4.bak': 'x',
    mp4: 'x',
  }
  const root = tempFolder({ ...served, ...refused })
  for (const [link, target] of [
    ['tax.mp4', 'tax.pdf'],
    ['index.mp4', 'index.ts'],
  ]) {
    symlinkSync(target, join(root, link))
    refused[link] = ''
  }
  const { names, status } = mounted(root, { only: 'media' })
  expect(await names('/')).toEqual(Object.keys(served))
  for (const name of Object.keys(served)) expect(await status(`/${name}`), name).toBe(200)
  for (const name of Object.keys(refused)) expect(await status(`/${name}`), name).toBe(404)
  for (const url of [
    '/index.t%73',
    '/tax.pdf?.mp4',
    '/tax.pdf%00.mp4',
    '/tax.pdf/.',
    '/a.MKV/../tax.pdf',
  ]) {
    expect(await status(url), url).toBe(404)
  }
})

test('with tokens, a listing needs that of a folder which holds it', async () => {
  const { videos, status } = mounted(
    { 'a.mp4': '', 'show/s1/b.mp4': '', 'shows/c.mp4': '' },
    { token: true },
  )
  const urls = ['/', '/a.mp4', '/show/', '/show/s1/', '/show/s1/b.mp4', '/shows/', '/show/../']
  async function opened(claims) {
    const statuses = await Promise.all(
      urls.map((url) => status(`${url}?token=${videos.generateToken(claims)}`)),
    )
    return urls.filter((_, n) => statuses[n] === 200)
  }
  expect(await status('/')).toBe(403)
  expect(await opened({ videoId: 'show', prefix: true })).toEqual([
    '/show/',
    '/show/s1/',
    '/show/s1/b.mp4',
  ])
  for (const videoId of ['show/', 'show', '/']) expect(await opened({ videoId })).toEqual([])
  for (const videoId of ['/', '.'])
    expect(await opened({ videoId, prefix: true })).toEqual(urls.slice(0, -1))

  const unlisted = mounted({ 'a.mp4': '' }, { token: true, listing: false })
  expect(
    await unlisted.status(`/a.mp4?token=${videos.generateToken({ videoId: '/', prefix: true })}`),
  ).toBe(403)
})

test('an origin cannot be listed or narrowed', () => {
  for (const options of [{ listing: true }, { only: 'media' }]) {
    expect(() => new VideoStream().mount('http://127.0.0.1:1', options)).toThrow(/for a folder/)
  }
})
