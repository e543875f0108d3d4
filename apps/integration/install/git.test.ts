import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { CHECKOUT } from '../test/checkout'
import { compile, expectToServe, newProject, run } from './project'

const PROGRAM = `import { createServer } from 'node:http'
import { VideoStream } from 'videostream/core'
const media = new VideoStream().mount('videos', { prefix: '/media' })
createServer((req, res) => media.output(req, res)).listen(Number(process.env.PORT), '127.0.0.1')`

test('the last commit installs from git, with the command and the libraries', async () => {
  const files = { 'a.srt': '1\n00:00:01,000 --> 00:00:02,000\nHello\n' }
  const folder = await newProject([`git+${pathToFileURL(CHECKOUT)}`, '@types/node@20'], files)
  const url = await expectToServe(
    folder,
    ['node_modules/.bin/vs', 'serve', 'videos', '--index', '--metrics', '0', '--port', '$PORT'],
    '/a.mp4',
  )
  for (const path of ['/', '/.vs/vs-player.js', '/.vs/hls.js']) {
    expect((await fetch(url + path)).status, path).toBe(200)
  }
  await run(folder, 'node', '--input-type=module', '-e', "import 'videostream/player'")
  expect(await run(folder, 'npx', '--no', 'vs', 'subtitles', 'a.srt')).toContain('WEBVTT')

  for (const program of await compile(folder, PROGRAM)) await expectToServe(folder, [program])
})
