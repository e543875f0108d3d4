import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { tempFolder } from 'vs-test-kit'
import { built, startSite } from '../test/site'

const FILES = { 'a.mp4': '@h264.mp4', 'b.mkv': '@ac3.mkv' }

test('the first load is under 60 kB gzipped, as the README says', () => {
  const kilobytes = gzipSync(built('vs-player.js')).length / 1000
  expect(kilobytes).toBeLessThan(60)
  const stated = /player is (\d+) kB/.exec(readFileSync('README.md', 'utf8'))[1]
  expect(Math.abs(kilobytes - stated)).toBeLessThan(1)
})

test('a server can import it and require it', () => {
  const program = `const { VsPlayer } = require('@vs/player')
    import('@vs/player').then((other) => console.log(typeof VsPlayer, typeof other.VsPlayer))`
  expect(`${execFileSync(process.execPath, ['-e', program])}`).toBe('function function\n')
})

test('it works from a bundler, which keeps hls.js apart', async (context) => {
  const outdir = tempFolder()
  const stdin = { contents: "import '@vs/player'", resolveDir: '.' }
  await build({ stdin, outdir, bundle: true, minify: true, splitting: true, format: 'esm' })
  const intercept = ({ url }, res) =>
    url.startsWith('/app/') &&
    res.setHeader('content-type', 'text/javascript').end(readFileSync(join(outdir, url.slice(5))))
  const { open, asked } = await startSite(context, FILES, { intercept })
  const script = '<script type="module" src="/app/stdin.js"></script>'
  const { playsPast, run } = await open('<vs-player src="/media/a.mp4" autoplay></vs-player>', {
    script,
  })
  await playsPast(0)
  expect(asked(/app\/hls/)).toEqual([])
  await run((player) => player.setAttribute('src', '/media/b.mkv'))
  await playsPast(0)
  expect(asked(/app\/hls/)).toHaveLength(1)
})

test('a classic script defines it late, and takes up what the page had set', async (context) => {
  const { open, asked } = await startSite(context, FILES)
  const early = `<vs-player></vs-player><script>
    Object.assign(document.querySelector('vs-player'), { src: '/media/b.mkv', start: 11, autoplay: true, volume: 0.5 })</script>`
  const { playsPast, run } = await open(early, {
    script: '<script src="/player/vs-player.js"></script>',
  })
  await playsPast(11)
  expect(await run(({ video }) => video.volume)).toBe(0.5)
  expect(asked(/\/0\.m4s/)).toEqual([])
})
