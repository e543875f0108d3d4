import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { SourceError } from '@vs/range'
import { expect, test } from 'vitest'
import { startProcess, tempFolder } from 'vs-test-kit'
import { clip } from '../../test/clips'
import { bytesAt, framesOf, newPlayback, serve } from '../../test/serving'
import { stallingSource } from '../../test/stalling.mjs'

const wait = true

function setUp(options = {}) {
  const path = tempFolder()
  return { path, playback: newPlayback({ prewarm: { path, ...options } }) }
}

test.for([
  [
    'two-audio.mkv',
    'chrome',
    [{ codec: 'h264' }, { codec: 'aac' }, { codec: 'aac', language: 'de' }],
  ],
  ['two-audio.mkv', 'safari', [{ codec: 'h264' }, { codec: 'aac' }, { codec: 'ac3' }]],
  ['hevc.mkv', 'safari', [{ tag: 'hvc1' }, { codec: 'aac' }]],
  ['h264.flv', 'chrome', [{ codec: 'h264' }, { codec: 'aac' }]],
])('%s becomes a fast-start MP4 for %s, which is then served', async (row, context) => {
  const [name, device, tracks] = row
  const { path, playback } = setUp()
  const source = clip(context, name)
  expect(await playback.prewarm(source, device, { wait })).toMatchObject({
    state: 'ready',
    progress: 1,
  })

  const made = join(path, readdirSync(path)[0])
  const hashesOf = (file) => framesOf(file, 'v').map(({ hash }) => hash)
  expect(await playback.probe(made)).toMatchObject({ container: 'mp4', moov: 'start', tracks })
  expect(hashesOf(made)).toEqual(hashesOf(source))
  const served = await bytesAt(
    `${await serve(context, {}, playback)}/stream/media_file/${name}?device=${device}`,
  )
  expect(served.equals(readFileSync(made))).toBe(true)
})

test('nothing is queued where it is needless or impossible', async (context) => {
  const stateOf = async (playback, name) => {
    const { state, reasons } = await playback.prewarm(clip(context, name), 'chrome')
    return reasons?.[0].code ?? state
  }
  expect(await stateOf(newPlayback(), 'h264.mp4')).toBe('not_needed')
  expect(await stateOf(newPlayback(), 'hevc.mkv')).toBe('video_codec_unsupported')
  expect(await stateOf(newPlayback({ ffmpeg: false }), 'h264.ts')).toBe('ffmpeg_missing')
})

test('jobs are shared, wait their turn, and can be cancelled', async (context) => {
  const { path, playback } = setUp()
  const slow = stallingSource(clip(context, 'h264.mkv'))
  await Promise.all(['safari', 'ios', 'safari'].map((device) => playback.prewarm(slow, device)))
  await slow.stalled
  const next = clip(context, 'h264.ts')
  await playback.prewarm(next, 'safari')
  const { jobs } = await playback.prewarmUsage()
  expect(jobs.map(({ state }) => state)).toEqual(['running', 'queued'])
  await expect.poll(() => readdirSync(path)).toEqual([expect.stringMatching(/\.part$/)])

  expect((await playback.cancelPrewarm(slow, 'ios')).state).toBe('none')
  expect((await playback.prewarm(next, 'safari', { wait })).state).toBe('ready')
  expect(readdirSync(path)).toEqual([expect.stringMatching(/\.mp4$/)])
})

test('a source that breaks off publishes nothing, though ffmpeg calls it a success', async (context) => {
  const { path, playback } = setUp()
  const source = stallingSource(clip(context, 'h264.mkv'))
  source.goOn(new SourceError('origin_failed', 'Gone'))
  const status = await playback.prewarm(source, 'safari', { wait })
  expect(status).toMatchObject({ state: 'failed', error: 'origin_failed' })
  expect(readdirSync(path)).toEqual([])
})

test('the file used longest ago makes room, and one over the budget is refused', async (context) => {
  const [a, b, c] = ['h264.mkv', 'no-cues.mkv', 'late-start.mkv'].map((name) => clip(context, name))
  const { playback } = setUp({ maxDisk: Math.round(2.5 * statSync(a).size) })
  for (const source of [a, b, a, c]) await playback.prewarm(source, 'safari', { wait })
  const statuses = await Promise.all([a, b, c].map((one) => playback.prewarmStatus(one, 'safari')))
  expect(statuses.map(({ state }) => state)).toEqual(['ready', 'none', 'ready'])

  const refused = await setUp({ maxDisk: 1000 }).playback.prewarm(a, 'safari', { wait })
  expect(refused).toMatchObject({ state: 'failed', error: 'over_budget' })
})

test('a killed process leaves no half file to be served, and its draft is cleared', async (context) => {
  const path = tempFolder({ 'notes.txt': 'Not ours' })
  const source = clip(context, 'h264.mkv')
  const script = `
    import { Playback } from '${new URL('../../dist/index.js', import.meta.url)}'
    import { stallingSource } from '${new URL('../../test/stalling.mjs', import.meta.url)}'
    const [path, source] = process.argv.slice(1)
    await new Playback({ prewarm: { path } }).prewarm(stallingSource(source), 'safari')`
  const worker = startProcess(process.execPath, ['--input-type=module', '-e', script, path, source])
  await expect.poll(() => readdirSync(path).join()).toContain('.part')
  worker.child.kill('SIGKILL')
  await worker.exited

  const status = await newPlayback({ prewarm: { path } }).prewarmStatus(source, 'safari')
  expect(status.state).toBe('none')
  expect(readdirSync(path)).toEqual(['notes.txt'])
})
