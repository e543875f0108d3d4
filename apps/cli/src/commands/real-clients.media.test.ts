import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { launchChromium, outsideProgram, spelledBytes, startProcess, tempFolder } from 'vs-test-kit'
import { vsServer } from '../../test/vs'

async function run(program, args) {
  const { code, stdout, stderr } = await startProcess(program, args).exited
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  return stdout
}

test('ffmpeg decodes from the middle of an MP4 whose moov is at the end', async (context) => {
  const ffmpeg = outsideProgram(context, 'ffmpeg')
  const folder = tempFolder()
  const path = join(folder, 'film.mp4')
  const encoding = '-v error -f lavfi -i testsrc2=s=320x240:d=30 -c:v mpeg4 -q:v 2'
  await run(ffmpeg, [...encoding.split(' '), path])
  const bytes = readFileSync(path)
  expect(bytes.lastIndexOf('moov')).toBeGreaterThan(bytes.indexOf('mdat'))

  const { url, printed } = await vsServer(['serve', folder])
  const framesOf = (input) =>
    run(ffmpeg, ['-v', 'error', '-ss', '15', '-i', input, '-t', '1', '-f', 'framemd5', '-'])
  const frames = await framesOf(`${url}/film.mp4`)
  expect(frames.match(/^0,/gm)).toHaveLength(25)
  expect(frames).toBe(await framesOf(path))
  await printed(/bytes=[1-9]\d+- 206/)
})

test('curl -C - resumes a download', async (context) => {
  const curl = outsideProgram(context, 'curl')
  const film = spelledBytes(3_000_000)
  const { url, printed } = await vsServer(['serve', tempFolder({ 'film.mp4': film })])
  const saved = join(tempFolder({ part: film.subarray(0, 1_234_567) }), 'part')
  await run(curl, ['-fsS', '--noproxy', '*', '-C', '-', '-o', saved, `${url}/film.mp4`])
  expect(readFileSync(saved).equals(film)).toBe(true)
  await printed(/bytes=1234567- 206 1765433B/)
})

/** Runs in the page. Every third seek is given up for the next, as a dragged thumb does. */
async function seekAround(video) {
  const next = (event) =>
    new Promise((resolve, reject) => {
      video.addEventListener(event, resolve, { once: true })
      video.addEventListener('error', () => reject(new Error(video.error.message)))
    })
  if (video.readyState === 0) await next('loadedmetadata')
  video.pause()
  for (let seek = 1; seek <= 100; seek++) {
    video.currentTime = (video.duration * ((seek * 37) % 101)) / 101
    await next(seek % 3 === 0 ? 'seeking' : 'seeked')
  }
}

test('100 fast seeks in Chromium meet no refusal under the default limits', async (context) => {
  const ffmpeg = outsideProgram(context, 'ffmpeg')
  const folder = tempFolder()
  const [noise, film] = ['noise.mp4', 'film.mp4'].map((name) => join(folder, name))
  // Some 600 MB, since a seek into what the browser has kept makes no request.
  const encoding =
    '-v error -f lavfi -i color=s=640x360:d=1,noise=alls=100:allf=t -preset ultrafast'
  await run(ffmpeg, [...encoding.split(' '), '-g', '5', '-pix_fmt', 'yuv420p', noise])
  await run(ffmpeg, [
    '-v',
    'error',
    '-stream_loop',
    '-1',
    '-i',
    noise,
    '-c',
    'copy',
    '-fs',
    '600M',
    film,
  ])

  const server = await vsServer([
    'serve',
    folder,
    '--max-concurrent',
    '3',
    '--max-per-minute',
    '30',
  ])
  const page = await (await launchChromium(context)).newPage()
  await page.goto(`${server.url}/film.mp4`)
  await page.locator('video').evaluate(seekAround)
  await page.close()
  server.child.kill()
  const { stdout } = await server.exited
  expect(stdout).not.toContain(' 429 ')
  expect(stdout.match(/ 206 /g).length).toBeGreaterThan(30)
})
