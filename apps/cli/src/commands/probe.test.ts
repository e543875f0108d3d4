import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { outsideProgram, startOrigin, tempFolder } from 'vs-test-kit'
import { vs } from '../../test/vs'

function film(context, codec = 'libx264') {
  const path = join(tempFolder(), 'film.mkv')
  const recipe = `-v error -f lavfi -i testsrc2=s=64x36:d=1 -c:v ${codec} -pix_fmt yuv420p`
  execFileSync(outsideProgram(context, 'ffmpeg'), [
    ...recipe.split(' '),
    '-metadata',
    'title=A\x1b[2J',
    path,
  ])
  return path
}

test('the JSON has the state, and all three states exit 0', async (context) => {
  const path = film(context)
  const empty = join(tempFolder({ 'empty.mp4': '' }), 'empty.mp4')
  for (const [args, state] of [
    [[path], 'direct'],
    [[path, '--device', 'safari'], 'adaptive'],
    [[empty], 'not_playable'],
  ]) {
    const { code, stdout } = await vs(['probe', ...args, '--json']).exited
    expect([code, JSON.parse(stdout).state]).toEqual([0, state])
  }
})

test('describes a URL in words, with no control character from its tags', async (context) => {
  const origin = await startOrigin(readFileSync(film(context)))
  const { stdout } = await vs(['probe', `${origin.url}/film`, '--device', 'ios']).exited
  expect(stdout).toMatch(/^A \[2J\n {2}1 video: h264 High, level 1, 8-bit, 4:2:0, 64x36/m)
  expect(stdout).toContain('ios: adaptive\n  remux mkv as HLS')
})

test('--transcode turns a refusal into an encoding', async (context) => {
  const path = film(context, 'mpeg4')
  expect((await vs(['probe', path]).exited).stdout).toMatch(/not_playable\n.*--transcode/)
  expect((await vs(['probe', path, '--transcode']).exited).stdout).toContain(
    'encode track 1 from mpeg4 to h264',
  )
})

test('a missing file and an unknown device are errors of one line', async () => {
  const path = join(tempFolder({ 'a.mp4': '' }), 'a.mp4')
  const missing = await vs(['probe', `${path}.gone`]).exited
  const unknown = await vs(['probe', path, '--device', 'toaster']).exited
  expect([missing.code, unknown.code]).toEqual([1, 1])
  expect(missing.stderr).toMatch(/^error: No file at .*\n$/)
  expect(unknown.stderr).toMatch(/^error: device must be one of chrome, .*\n$/)
})
