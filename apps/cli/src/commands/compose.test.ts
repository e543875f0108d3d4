// The set-up of deploy/compose.yaml, with its own command and nginx configuration, and no containers.
import { readFileSync } from 'node:fs'
import { VideoStream } from '@vs/core'
import { expect, test } from 'vitest'
import { ask, startNginx, startRedis } from 'vs-test-kit'
import { library } from '../../../../packages/playback/test/mounting'
import { ownCache, vsServer } from '../../test/vs'

const secret = 'a secret that is long enough for a test'
const deployed = (name) =>
  readFileSync(new URL(`../../../../deploy/${name}`, import.meta.url), 'utf8')

test('two nodes behind nginx encode a film once, share their limits, and stand in for each other', async (context) => {
  const root = library(context, { 'films/a.avi': '@card-xvid.avi', 'films/b.mp4': 'x' })
  const redis = await startRedis(context)
  const places = { '/videos': root, 'redis://redis': redis.url }
  const command = /command: (serve .*)/
    .exec(deployed('compose.yaml'))[1]
    .split(' ')
    .map((word) => places[word] ?? word)
  const nodes = await Promise.all(
    [1, 2].map(() => vsServer(command, ownCache({ VIDEO_STREAM_AUTH_SECRET: secret }))),
  )
  const config = deployed('nginx.conf').replace(
    /node(\d):3000/g,
    (_, n) => new URL(nodes[n - 1].url).host,
  )
  const [, http, server] = /(.*)server \{\s*listen 8080;(.*)\}/s.exec(config)
  const front = await startNginx(
    context,
    `${server} add_header X-Node $upstream_addr always;`,
    http,
  )
  const token = (expiresIn) =>
    VideoStream.generateToken({ secret, videoId: 'films', prefix: true, expiresIn })
  expect((await ask(`${front}/films/b.mp4`)).status).toBe(403)

  const playlists = []
  for (const master of [
    `${front}/films/a.avi/master.m3u8?token=${token(600)}`,
    `${front}/token=${token(700)}/films/a.avi/master.m3u8`,
  ]) {
    playlists.push(new URL(`${(await ask(master)).body}`.trim().split('\n').at(-1), master))
  }
  const segment = (playlist, number) => ask(new URL(`${number}.m4s`, playlist).href)
  const answers = await Promise.all(
    playlists.flatMap((one) => [0, 1, 2].map((n) => segment(one, n))),
  )
  const maker = answers[0].headers['x-node']
  expect(answers.map(({ status, headers }) => [status, headers['x-node']])).toEqual(
    Array(6).fill([200, maker]),
  )

  const { child, exited } = nodes.find(({ url }) => url.endsWith(maker))
  child.kill('SIGKILL')
  await exited
  expect((await segment(playlists[0], 3)).status).toBe(200)

  // The dead node has counted the film's start. A forged address changes nothing.
  const statuses = []
  for (let n = 0; n < 30; n++) {
    const headers = { 'x-forwarded-for': `192.0.2.${n}` }
    statuses.push(
      (await ask(`${front}/films/none-${n}.mp4?token=${token(600)}`, { headers })).status,
    )
  }
  expect(statuses).toEqual([...Array(29).fill(404), 429])
})
