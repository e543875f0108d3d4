import { symlinkSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { ask, collect, listen, pausedViewer, spelledBytes, tempFolder } from 'vs-test-kit'
import { vs, vsServer } from '../../test/vs'

test('serves any name, however its URL is spelled', async () => {
  const names = ['a b#1?.mp4', '100%.mp4', 'a+b.mp4', 'sub/it’s 日本.mp4', '%41.mp4']
  const { url } = await vsServer([
    'serve',
    tempFolder(Object.fromEntries(names.map((n) => [n, n]))),
  ])
  const textAt = async (path) => `${(await ask(url, { path })).body}`
  for (const name of names) expect(await textAt(`/${encodeURIComponent(name)}?t=1`)).toBe(name)
  expect(await textAt('/100%.mp4')).toBe('100%.mp4')
  expect(await textAt('/a+b.mp4')).toBe('a+b.mp4')
  expect(await textAt('http://example.test/a+b.mp4')).toBe('a+b.mp4')
})

test('keeps requests inside the folder, unless flags widen it', async () => {
  const folder = tempFolder({ secret: 'x', 'public/.env': 'x' })
  const root = join(folder, 'public')
  symlinkSync('../secret', join(root, 'link'))
  const strict = await vsServer(['serve', root])
  const loose = await vsServer(['serve', root, '--dotfiles', '--follow-links-out'])
  const statuses = (path) =>
    Promise.all([strict, loose].map(async ({ url }) => (await ask(url, { path })).status))

  for (const path of [
    '/../secret',
    '/%2e%2e/secret',
    '/..%2fsecret',
    '/%c0%ae%c0%ae/secret',
    '/%00',
    '/',
  ]) {
    expect(await statuses(path), path).toEqual([404, 404])
  }
  for (const path of ['/.env', '/link']) expect(await statuses(path), path).toEqual([404, 200])
})

test('has no pages, and says where to get them', async () => {
  const { url, printed } = await vsServer(['serve', tempFolder({ 'a.mp4': 'x' })])
  await printed(/vs play/)
  for (const path of ['/', '/a.mp4/watch', '/.vs/pages.js']) {
    const { status, headers } = await ask(url + path, { headers: { accept: 'text/html' } })
    expect([status, headers['content-type']]).toEqual([404, 'application/problem+json'])
  }
  expect((await ask(`${url}/a.mp4`, { headers: { host: 'films.example' } })).status).toBe(200)
})

test('serves one file, whatever its name, and nothing beside it', async () => {
  const folder = tempFolder({ '.a b.bin': 'one', 'other.mp4': 'x', 'sub/.a b.bin': 'x' })
  const { url } = await vsServer(['serve', join(folder, '.a b.bin')])
  expect(`${(await ask(url)).body}`).toBe('one')
  for (const path of ['/', '/other.mp4', '/sub/.a%20b.bin', '/.a%20b.bin/../other.mp4']) {
    expect((await ask(url, { path })).status, path).toBe(404)
  }
})

test('logs a line for each request, without its query', async () => {
  const { url, printed } = await vsServer(['serve', tempFolder({ 'a.mp4': 'abcdef' })])
  await ask(`${url}/a.mp4?token=secret`, { headers: { range: 'bytes=1-2, 3-3' } })
  const [line] = await printed(/.*GET.*/)
  expect(line).toMatch(/^\S+Z 127.0.0.1 GET \/a.mp4 bytes=1-2,%203-3 206 3B \d+ms completed$/)
})

test('--quiet logs nothing', async () => {
  const { url, child, exited } = await vsServer(['serve', tempFolder({ a: 'x' }), '--quiet'])
  await ask(`${url}/a`)
  child.kill()
  expect(await exited).toMatchObject({ code: 0, stdout: '' })
})

test('goes on serving when its log is no longer read', async () => {
  const { url, child } = await vsServer(['serve', tempFolder({ a: 'x' })])
  child.stdout.destroy()
  for (let count = 0; count < 3; count++) expect((await ask(`${url}/a`)).status).toBe(200)
})

test('--help lists the flags', async () => {
  const { code, stdout } = await vs(['serve', '--help']).exited
  expect(code).toBe(0)
  expect(stdout).toMatch(/--port.*--host.*--quiet/s)
})

describe('a start that fails says why, with no stack trace', () => {
  async function expectFailure(args, message) {
    const { code, stdout, stderr } = await vs(args, { cwd: tempFolder({ 'a.mp4': 'x' }) }).exited
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' })
    expect(stderr).toMatch(message)
    expect(stderr).not.toMatch(/^\s+at /m)
  }

  test.each([
    [['serve', 'nowhere'], /there is no folder "nowhere"/],
    [['play', 'nowhere'], /there is no folder "nowhere"/],
    [['serve', '.', '--workers', '0'], /--workers.*auto, or a whole number/],
    [['serve', '.', '--metrics', 'host'], /--metrics.*a port/],
    [['serve', '.', '--tls-cert', 'a.mp4'], /must be given together/],
    [
      ['serve', '.', '--tls-cert', 'a.mp4', '--tls-key', 'a.mp4'],
      /"a.mp4" holds no PEM certificate/,
    ],
    [['serve'], /missing required argument 'dir'/],
    [['serve', '.', '--port', '80x'], /--port.*0 to 65535/],
    [['serve', '.', '--host', ''], /--host.*0\.0\.0\.0/],
    [['serve', '.', '--prot', '1'], /unknown option '--prot'/],
  ])('%j', expectFailure)

  test('a taken port', async () => {
    const { port } = new URL(await listen(createServer()))
    await expectFailure(['serve', '.', '--port', port], /port \d+ is already in use/)
  })
})

describe('on a signal', () => {
  const film = spelledBytes(64 * 1024 * 1024)

  async function stopping() {
    const server = await vsServer(['serve', tempFolder({ 'film.mp4': film })])
    const viewer = await pausedViewer(`${server.url}/film.mp4`)
    server.child.kill('SIGTERM')
    await server.printed(/Stopping/)
    return { ...server, viewer }
  }

  test('running responses finish, and new ones are refused', async () => {
    const { url, viewer, exited } = await stopping()
    await expect(ask(url)).rejects.toThrow(/ECONNREFUSED/)
    expect((await collect(viewer)).equals(film)).toBe(true)
    expect(await exited).toMatchObject({ code: 0, stdout: expect.stringMatching(/completed\n$/) })
  })

  test('a paused viewer cannot hold the process', async () => {
    const { exited } = await stopping()
    expect(await exited).toMatchObject({ code: 0, stdout: expect.stringMatching(/aborted\n$/) })
  })
})
