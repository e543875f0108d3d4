import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ask, startOrigin, tempFolder } from 'vs-test-kit'
import { vs, vsServer } from '../../test/vs'

test('after vs init, vs serve needs the tokens that vs token prints', async () => {
  const cwd = tempFolder({ 'a.mp4': 'video' })
  expect((await vs(['init'], { cwd }).exited).code).toBe(0)
  const { url } = await vsServer(['serve', '.'], { cwd })
  const { stdout: token } = await vs(['token', 'a.mp4'], { cwd }).exited
  expect((await ask(`${url}/a.mp4`)).status).toBe(403)
  expect((await ask(`${url}/a.mp4?token=${token.trim()}`)).status).toBe(200)
})

test('vs init writes a private file whose examples all read, and overwrites nothing', async () => {
  const cwd = tempFolder()
  const path = join(cwd, '.env')
  await vs(['init'], { cwd }).exited
  expect(statSync(path).mode & 0o077).toBe(0)
  const uncommented = readFileSync(path, 'utf8').replaceAll('# VIDEO_STREAM_', 'VIDEO_STREAM_')
  expect(uncommented.match(/^VIDEO_STREAM_/gm)).toHaveLength(11)
  writeFileSync(path, uncommented)
  expect(await vs(['token', 'a'], { cwd }).exited).toMatchObject({ code: 0, stderr: '' })
  expect(await vs(['init'], { cwd }).exited).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('already'),
  })
  expect(readFileSync(path, 'utf8')).toBe(uncommented)
})

test('flags beat the environment, which a proxy and vs cache both follow', async () => {
  const origin = await startOrigin(Buffer.from('video'))
  const env = {
    VIDEO_STREAM_CACHE_PATH: tempFolder(),
    VIDEO_STREAM_RATE_LIMIT_ENABLED: 'yes',
    VIDEO_STREAM_RATE_LIMIT_MAX_PER_MINUTE: '1',
  }
  const server = await vsServer(['proxy', origin.url, '--max-per-minute', '2'], { env })
  const statuses = []
  for (const _ of [1, 2, 3]) statuses.push((await ask(`${server.url}/a.mp4`)).status)
  expect(statuses).toEqual([200, 200, 429])
  server.child.kill()
  await server.exited
  expect((await vs(['cache', 'status'], { env }).exited).stdout).toMatch(/^1 video/)
})

test('a bad variable is named', async () => {
  const { code, stderr } = await vs(['serve', '.'], { env: { VIDEO_STREAM_BUFFER_SIZE: 'big' } })
    .exited
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^error: VIDEO_STREAM_BUFFER_SIZE must be/),
  ])
})

test('--json logs requests and failures as JSON lines', async () => {
  const server = await vsServer([
    'serve',
    tempFolder({ 'a.mp4': 'video', 'b.srt': 'no cues' }),
    '--json',
  ])
  await ask(`${server.url}/a.mp4?token=secret`, { headers: { range: 'bytes=1-' } })
  await ask(`${server.url}/b.vtt`)
  const [request] = await server.printed(/^\{.*"path":"\/a.*/m)
  const [failure] = await server.printed(/^\{.*"code".*/m)
  expect(JSON.parse(request)).toMatchObject({
    path: '/a.mp4',
    status: 206,
    bytesSent: 4,
    outcome: 'completed',
  })
  expect(JSON.parse(failure).code).toBe('subtitle_invalid')
})

test('vs token follows AUTH_TTL, also with --secret, unless a flag says otherwise', async () => {
  async function lifeOf(...flags) {
    const args = ['token', 'a.mp4', '--secret', 'x'.repeat(32), ...flags]
    const { stdout } = await vs(args, { env: { VIDEO_STREAM_AUTH_TTL: '2m' } }).exited
    const { exp, iat } = JSON.parse(Buffer.from(stdout.split('.')[1], 'base64url'))
    return exp - iat
  }
  expect([await lifeOf(), await lifeOf('--expires-in', '5')]).toEqual([120, 5])
  expect(await lifeOf('--expires-in', '2h')).toBe(7200)
})
