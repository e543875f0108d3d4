import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { outsideProgram, spelledBytes, startProcess, tempFolder } from 'vs-test-kit'
import { vsServer } from '../test/vs'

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
