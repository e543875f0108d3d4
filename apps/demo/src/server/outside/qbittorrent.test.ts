import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { VideoStream } from '@vs/core'
import { expect, test, vi } from 'vitest'
import { listen } from 'vs-test-kit'
import { CLIP, samplePath } from '../../../test/demo'
import { startQbittorrent, torrentOf } from '../../../test/qbittorrent'
import { Downloads } from './downloads'
import { Qbittorrent } from './qbittorrent'

const [OURS, THEIRS] = ['a'.repeat(40), 'b'.repeat(40)]
const magnet = (hash) => `magnet:?xt=urn:btih:${hash}`

test('the real qBittorrent: only our own torrents are seen, paused, resumed and removed', async (context) => {
  const account = await startQbittorrent(context)
  const [ours, theirs] = [new Qbittorrent(account, 'ours'), new Qbittorrent(account, 'ours-not')]
  const states = (client) =>
    expect.poll(async () => (await client.list()).map(({ hash, state }) => `${hash[0]} ${state}`))
  expect(await ours.test()).toMatch(/qBittorrent v\d/)
  await expect(new Qbittorrent({ ...account, password: 'wrong' }, 'ours').test()).rejects.toThrow(
    'does not accept',
  )

  await theirs.add(magnet(THEIRS))
  await ours.add(magnet(OURS))
  await states(theirs).toEqual(['b downloading'])
  await ours.add(magnet(THEIRS)).catch(() => {})
  await expect(ours.add(Buffer.from('no torrent'))).rejects.toThrow('cannot read it')
  await states(ours).toEqual(['a downloading'])
  for (const hash of [THEIRS, 'all']) {
    await expect(ours.remove(hash)).rejects.toMatchObject({ status: 404 })
    await expect(ours.switch(hash, 'pause')).rejects.toMatchObject({ status: 404 })
  }

  await ours.switch(OURS, 'pause')
  await states(ours).toEqual(['a paused'])
  await ours.switch(OURS, 'resume')
  await states(ours).toEqual(['a downloading'])
  await ours.remove(OURS)
  await states(ours).toEqual([])
  await states(theirs).toEqual(['b downloading'])
})

test('a download leaves alone a file that has the same name', async (context) => {
  const account = await startQbittorrent(context)
  const client = new Qbittorrent(account, 'ours')
  const seed = new VideoStream().local(samplePath('test-card.mp4'))
  const seedUrl = await listen(createServer((req, res) => seed.output(req, res)))
  const mine = join(account.folder, 'Film.mp4')
  writeFileSync(mine, 'my own film')

  await client.add(torrentOf('Film.mp4', CLIP, `${seedUrl}/film`))
  await expect.poll(() => client.list(), { interval: 100 }).toMatchObject([{ state: 'finished' }])
  expect(readFileSync(mine, 'latin1').slice(0, 20)).toBe('my own film')
})

test('a download has not finished until it has been moved to where scans look', async () => {
  const torrent = { hash: OURS, tags: 'ours', name: 'x', state: 'stalledUP', size: 1, dlspeed: 0 }
  const torrents = ['/in/.unfinished/1/x', '/in/1/x'].map((content_path) => ({
    ...torrent,
    progress: 1,
    content_path,
  }))
  const url = await listen(createServer((_, res) => res.end(JSON.stringify(torrents))))
  expect(await new Qbittorrent({ url, folder: '/in' }, 'ours').list()).toMatchObject([
    { state: 'checking' },
    { state: 'finished' },
  ])
})

test('a download that is removed as soon as it has finished is still indexed', async () => {
  const client = { list: async () => [{ hash: OURS, state: 'finished' }], remove: vi.fn() }
  const scan = vi.fn()
  const downloads = new Downloads({ client: () => client }, scan)
  downloads.stop()
  await downloads.remove(OURS)
  expect([scan.mock.calls, client.remove.mock.calls]).toEqual([[[]], [[OURS]]])
})

test('a stand-in for version 5.2: its cookie, its verbs, and one login with a wrong password', async () => {
  const calls = []
  const torrent = (hash, tags) => ({
    hash,
    tags,
    name: 'x',
    state: 'stoppedDL',
    progress: 0,
    size: 1,
    dlspeed: 0,
  })
  const server = createServer(async (req, res) => {
    const route = req.url.replace(/^\/api\/v2\/|\?.*/g, '')
    const isRight = `${await req.toArray()}`.includes('password=right')
    calls.push(route)
    if (route === 'auth/login')
      res.writeHead(isRight ? 204 : 401, { 'set-cookie': 'QBT_SID_8080=s; HttpOnly' }).end()
    else if (req.headers.cookie !== 'QBT_SID_8080=s') res.writeHead(403).end()
    else if (route === 'torrents/info')
      res.end(JSON.stringify([torrent(OURS, 'x, ours'), torrent(THEIRS, '')]))
    else res.writeHead(/stop|start/.test(route) ? 204 : 404).end()
  })
  const account = { url: await listen(server), folder: '/' }
  const client = new Qbittorrent({ ...account, password: 'right' }, 'ours')
  const [listed] = await Promise.all([client.list(), client.list()])
  expect(listed).toMatchObject([{ hash: OURS, state: 'paused' }])
  expect(calls.filter((route) => route === 'auth/login')).toHaveLength(1)
  await client.switch(OURS, 'resume')
  expect(calls.splice(0).at(-1)).toBe('torrents/start')

  const refused = new Qbittorrent({ ...account, password: 'wrong' }, 'ours')
  for (const _ of [1, 2]) await expect(refused.list()).rejects.toThrow('does not accept')
  expect(calls).toEqual(['torrents/info', 'auth/login'])
})
