import { execFileSync } from 'node:child_process'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ask, createBucket, pausedViewer, spelledBytes, startOrigin, tempFolder } from 'vs-test-kit'
import { vs, vsServer } from '../../test/vs'

const FILM = spelledBytes(24 * 2 ** 20)
const cacheStatusAt = async (url) =>
  (await ask(url, { headers: { range: 'bytes=0-9' } })).headers['cache-status']

test('caches, and `vs cache` shows and clears what a running proxy stored', async () => {
  const origin = await startOrigin(FILM)
  const dir = ['--cache-dir', tempFolder()]
  const { url, printed } = await vsServer([
    'proxy',
    origin.url,
    ...dir,
    '--ttl',
    '60',
    '--max-disk',
    '1GiB',
  ])
  expect(await cacheStatusAt(`${url}/a.mp4`)).toContain('fwd=uri-miss')
  await printed(/206/)
  expect(await cacheStatusAt(`${url}/a.mp4?other=query`)).toMatch(/hit; ttl=\d\d$/)

  const stdoutOf = async (...args) => (await vs(['cache', ...args]).exited).stdout
  expect(await stdoutOf('status', ...dir)).toMatch(/^1 video, .*\n.*\/a.mp4: 64 KB of 24 MB, until/)
  expect(JSON.parse(await stdoutOf(...dir, 'status', '--json')).videos[0].ranges).toEqual([
    { start: 0, end: 65_535 },
  ])
  expect(await stdoutOf('clear', '--expired', ...dir)).toMatch(/^Removed 0 videos/)
  expect(await stdoutOf('clear', ...dir)).toMatch(/^Removed 1 video/)
  expect(await cacheStatusAt(`${url}/a.mp4`)).toContain('fwd=uri-miss')
})

test('can be steered to no other host or parent path', async () => {
  const [origin, other] = [await startOrigin(Buffer.from('x')), await startOrigin(Buffer.from('x'))]
  const { url } = await vsServer(['proxy', `${origin.url}/films/?key=1`, '--no-cache'])
  const { host } = new URL(other.url)
  const refused = [
    '/../a',
    '/%2e%2e/a',
    '/b/.%2E/../a',
    '/..%2fa',
    '/..\\a',
    '/%252e%252e/a',
    '/%252525252e%252525252e/a',
    '/..;/a',
    '/%00',
    '/',
  ]
  for (const path of refused) expect((await ask(url, { path })).status, path).toBe(404)
  for (const path of [
    `//${host}/a`,
    `/@${host}/a`,
    `${other.url}/a`,
    '/a%20b+%2F..c?token=t',
    '/100%',
  ]) {
    expect((await ask(url, { path })).status, path).toBe(200)
  }
  expect(origin.requests.map((req) => req.url)).toEqual(
    [`//${host}/a`, `/@${host}/a`, '/a', '/a%20b+%2F..c', '/100%25'].map(
      (path) => `/films${path}?key=1`,
    ),
  )
  expect(other.connections).toBe(0)
})

test('serves a bucket', async (context) => {
  const { endpoint, bucket, credentials, put } = await createBucket(context)
  await put('my films/a+b.mp4', FILM)
  const env = {
    AWS_ENDPOINT_URL: endpoint,
    AWS_ACCESS_KEY_ID: credentials.accessKeyId,
    AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
  }
  const { url } = await vsServer(
    ['proxy', `s3://${bucket}/my films`, '--cache-dir', tempFolder()],
    { env },
  )
  const { body } = await ask(`${url}/a+b.mp4`, { headers: { range: 'bytes=1000-' } })
  expect(body.equals(FILM.subarray(1000))).toBe(true)
  expect((await ask(`${url}/missing.mp4`)).status).toBe(404)
})

test('kill -9 at any point of a fill leads to no wrong byte', async () => {
  const origin = await startOrigin(FILM)
  const args = ['proxy', origin.url, '--cache-dir', tempFolder(), '--max-disk', '40MB']
  const survivor = await vsServer(args)
  for (const [round, killAfter] of [0, 1e5, 2.4e6, 2.7e6, 5e6, 9e6].entries()) {
    const { url, child, exited } = await vsServer(args)
    let received = 0
    for await (const chunk of await pausedViewer(`${url}/${round}`)) {
      received += chunk.length
      if (received > killAfter && child.kill('SIGKILL')) break
    }
    await exited
    expect((await ask(`${survivor.url}/${round}`)).body.equals(FILM)).toBe(true)
  }
})

describe.runIf(process.getuid?.() === 0 && process.platform === 'linux')(
  'on a real small disk',
  () => {
    test.each([
      ['is full', 'size=3m', /cache_failed.*ENOSPC/],
      ['is read-only', 'ro', /cache_failed.*EROFS/],
    ])('playback goes on when it %s', async (_, options, message) => {
      const disk = tempFolder()
      execFileSync('mount', ['-t', 'tmpfs', '-o', options, 'tmpfs', disk])
      onTestFinished(() => execFileSync('umount', ['--lazy', disk]))
      const { url, printed } = await vsServer([
        'proxy',
        (await startOrigin(FILM)).url,
        '--cache-dir',
        disk,
      ])
      for (const name of ['a', 'a', 'b'])
        expect((await ask(`${url}/${name}`)).body.equals(FILM)).toBe(true)
      await printed(message)
    })
  },
)

test.each([
  [['proxy', 'example.test'], /must begin with http/],
  [['proxy', 'http://127.0.0.1', '--max-disk', 'lots'], /--max-disk.*10GB/],
  [['proxy', 'http://127.0.0.1', '--max-disk', '10'], /at least 1MB/],
  [['proxy', 'http://127.0.0.1', '--ttl', 'soon'], /--ttl.*seconds/],
])('%j fails with a reason', async (args, message) => {
  expect(await vs(args).exited).toMatchObject({ code: 1, stderr: expect.stringMatching(message) })
})
