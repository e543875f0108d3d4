import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { ask, collect, pausedViewer, spelledBytes, startOrigin, tempFolder } from 'vs-test-kit'
import { library, watchedFfmpeg } from '../../../../packages/playback/test/mounting'
import { childrenOf, metricsOf, ownCache, vs, vsServer } from '../../test/vs'

const MiB = 2 ** 20
const FILM = spelledBytes(32 * MiB)
const TWO = ['--workers', '2', '--metrics', '0', '--quiet']
const workersOf = (server) => expect.poll(async () => (await metricsOf(server)).vs_workers)

// Each `ask` has a connection of its own, and connections go to the workers in turn.
describe.runIf(process.platform === 'linux')('with --workers', () => {
  test('limits and counts hold for all together, also after all have crashed', async () => {
    const server = await vsServer([
      'serve',
      tempFolder({ 'a.mp4': 'abc' }),
      ...TWO,
      '--max-per-minute',
      '5',
    ])
    const statuses = async (count) =>
      (await Promise.all(Array.from({ length: count }, () => ask(`${server.url}/a.mp4`))))
        .map(({ status }) => status)
        .sort()
    expect(await statuses(8)).toEqual([200, 200, 200, 200, 200, 429, 429, 429])
    const counted = {
      vs_sent_bytes_total: 15,
      'vs_requests_total{status="200",outcome="completed"}': 5,
    }
    await expect.poll(() => metricsOf(server)).toMatchObject(counted)

    const before = childrenOf(server.child.pid)
    expect(before).toHaveLength(2)
    for (const pid of before) process.kill(pid, 'SIGKILL')
    await server.printed(/(worker \d+ ended \(SIGKILL\).*\n.*){2}/)
    await workersOf(server).toBe(2)
    expect(await statuses(2)).toEqual([429, 429])
    expect(await metricsOf(server)).toMatchObject(counted)
  })

  test('one worker’s bytes use up the client’s pace at the other', async () => {
    const server = await vsServer([
      'serve',
      tempFolder({ a: FILM.subarray(0, 50_000) }),
      ...TWO,
      '--bytes-per-second',
      '5000',
    ])
    expect((await ask(`${server.url}/a`)).body).toHaveLength(50_000)
    // The burst is spent, so a worker that did not know would be the only one to send it all at once.
    const paced = await pausedViewer(`${server.url}/a`)
    let received = 0
    paced.on('data', ({ length }) => (received += length)).on('error', () => {})
    await expect.poll(() => received).toBeGreaterThan(0)
    await metricsOf(server)
    expect(paced.complete).toBe(false)
    paced.destroy()
  })

  test('the cache’s budget holds for all together', async () => {
    const origin = await startOrigin(FILM.subarray(0, 3 * MiB))
    const cache = tempFolder()
    const server = await vsServer([
      'proxy',
      new URL(origin.url).origin,
      ...TWO,
      '--cache-dir',
      cache,
      '--max-disk',
      '10MB',
    ])
    for (const name of 'abcdefghh')
      expect((await ask(`${server.url}/${name}.mp4`)).body).toHaveLength(3 * MiB)
    const sizeOf = (name) => statSync(join(cache, name), { throwIfNoEntry: false })?.size ?? 0
    await expect
      .poll(() =>
        readdirSync(cache, { recursive: true }).reduce((sum, name) => sum + sizeOf(name), 0),
      )
      .toBeLessThanOrEqual(10 * MiB)
    expect(await metricsOf(server)).toMatchObject({
      vs_cache_hits_total: 1,
      vs_cache_misses_total: 8,
    })
  })

  test('one of them transcodes for all, and is replaced like any other', async (context) => {
    const root = library(context, { 'long.mkv': '@long.mkv', 'é.mp4': '@h264.mp4' })
    const { ffmpeg, runs } = watchedFfmpeg(context)
    const server = await vsServer(
      ['serve', root, ...TWO, '--transcode'],
      ownCache({ FFMPEG_PATH: ffmpeg }),
    )
    const master = `${server.url}/long.mkv/master.m3u8`
    const playlist = new URL(`${(await ask(master)).body}`.trim().split('\n').at(-1), master)
    const segment = async (number) => (await ask(new URL(`${number}.m4s`, playlist).href)).status
    for (const number of [0, 1, 2, 3]) expect(await segment(number)).toBe(200)
    expect(runs()).toHaveLength(1)
    await expect
      .poll(() => metricsOf(server))
      .toMatchObject({ 'vs_transcode_jobs{state="resting"}': 1 })

    const asked = [
      ['é.mp4/download.mp4', { range: 'bytes=100-199' }],
      ['é.mp4/download.mp4?end=2'],
      ['é.mp4/info.json', { 'user-agent': 'Firefox/1' }],
      ['é.mp4/poster.jpg?width=1'],
      ['none.mp4/info.json'],
    ]
    for (const [path, headers] of asked) {
      const url = new URL(path, server.url).href
      const [one, other] = [await ask(url, { headers }), await ask(url, { headers })]
      for (const reply of [one, other]) delete reply.headers.date
      expect(one, path).toEqual(other)
    }

    process.kill(childrenOf(server.child.pid)[0], 'SIGKILL')
    await server.printed(/is being replaced/)
    expect([await segment(40), await segment(41)]).toEqual([200, 200])
  })

  test('Ctrl+C drains them all, and leaves nothing behind', async () => {
    const temporary = tempFolder()
    const server = await vsServer(['serve', tempFolder({ a: FILM }), ...TWO], {
      detached: true,
      env: { TMPDIR: temporary },
    })
    const [, health] = await server.printed(/Health is on (\S+),/)
    expect((await ask(health)).status).toBe(200)
    const pids = childrenOf(server.child.pid)
    const viewers = [await pausedViewer(`${server.url}/a`), await pausedViewer(`${server.url}/a`)]
    process.kill(-server.child.pid, 'SIGINT')
    await server.printed(/Stopping/)
    expect((await ask(health)).status).toBe(503)

    for (const body of await Promise.all(viewers.map(collect))) expect(body.equals(FILM)).toBe(true)
    expect(await server.exited).toMatchObject({
      code: 0,
      stderr: expect.not.stringContaining('replaced'),
    })
    expect([readdirSync(temporary), pids.filter((pid) => existsSync(`/proc/${pid}`))]).toEqual([
      [],
      [],
    ])
  })

  test('they end with a primary that is killed', async () => {
    const env = { VIDEO_STREAM_WORKERS: 'auto', TMPDIR: tempFolder() }
    const { child, exited, url } = await vsServer(['serve', tempFolder()], { env })
    expect(childrenOf(child.pid)).not.toEqual([])
    child.kill('SIGKILL')
    // That waits for all who hold its output.
    await exited
    await expect(ask(url)).rejects.toThrow(/ECONNREFUSED/)
  })

  test('a bad setting is reported once', async () => {
    const { code, stderr } = await vs([
      'serve',
      '.',
      ...TWO,
      '--port',
      '0',
      '--trust-proxy',
      'nonsense',
    ]).exited
    expect([code, stderr.match(/^error: trustProxy/gm)?.length]).toEqual([1, 1])
  })
})
