import { expect, test } from 'vitest'
import { clip } from '../../test/clips'
import { newPlayback } from '../../test/serving'
import { devices, guessDevice, Playback, predict } from '../index'

const summary = ({ state, steps, reasons }) =>
  (steps?.map(({ action }) => action) ?? reasons?.map(({ code }) => code) ?? [state]).join(' ')

test.for([
  ['h264.mp4', 'chromecast', 'direct'],
  ['h264.mkv', 'android', 'direct'],
  ['h264.mkv', 'firefox', 'remux'],
  ['h264.ts', 'safari', 'remux'],
  ['ac3.mp4', 'appletv', 'direct'],
  ['ac3.mp4', 'chrome', 'remux convert_audio'],
  ['ac3.mkv', 'ios', 'remux'],
  ['dts.mkv', 'safari', 'remux convert_audio'],
  ['hvc1.mp4', 'safari', 'direct'],
  ['hev1.mp4', 'safari', 'remux retag'],
  ['hvc1.mp4', 'chrome', 'video_codec_unsupported'],
  ['10-bit.mkv', 'safari', 'video_format_unsupported'],
  ['444.mp4', 'firefox', 'video_format_unsupported'],
  ['mpeg2.ts', 'chrome', 'video_codec_unsupported'],
  ['h264.flv', 'chrome', 'container_unsupported'],
  ['encrypted.mp4', 'chrome', 'file_encrypted'],
  ['truncated.mkv', 'chrome', 'file_damaged'],
  ['truncated.mp4', 'chrome', 'file_damaged'],
  ['no-moov.mov', 'chrome', 'file_damaged'],
  ['truncated.ts', 'chrome', 'remux'],
  ['text.mp4', 'chrome', 'file_damaged'],
  ['empty.mp4', 'chrome', 'file_damaged'],
])('%s on %s: %s', async ([name, device, expected], context) => {
  expect(summary(await newPlayback().predict(clip(context, name), device))).toBe(expected)
})

test('a missing ffmpeg is a reason that names the track, unless the file plays without', async (context) => {
  const playback = newPlayback({ ffmpeg: '/no/such/ffmpeg' })
  expect(await playback.hasFfmpeg()).toBe(false)
  expect(await playback.predict(clip(context, 'dts.mkv'), 'chrome')).toMatchObject({
    contractVersion: 1,
    state: 'not_playable',
    reasons: [
      { code: 'ffmpeg_missing', track: { id: 2, codec: 'dts' }, remedy: expect.any(String) },
    ],
  })
  expect((await playback.predict(clip(context, 'two-audio.mkv'), 'chrome')).state).toBe('direct')
})

test('a stored probe and a profile of your own are enough', async (context) => {
  const probe = JSON.parse(JSON.stringify(await newPlayback().probe(clip(context, 'hevc.mkv'))))
  const tv = { name: 'tv', video: { hevc: {} }, containers: { mkv: ['hevc', 'aac'] }, hls: [] }
  expect(summary(predict(probe, tv))).toBe('direct')
  expect(summary(predict(probe, { ...tv, containers: {} }))).toBe('container_unsupported')
  expect(summary(predict(probe, { ...tv, video: { hevc: { maxLevel: 0.5 } } }))).toBe(
    'video_format_unsupported',
  )
  probe.tracks[0].dolbyVisionProfile = 5
  expect(summary(predict(probe, devices.safari))).toBe('video_format_unsupported')
})

test.for([
  [{ ffmpeg: true }, /ffmpeg must be a string/],
  [{ timeOut: 1 }, /no option "timeOut"/],
  [{ prewarm: { concurrency: 0 } }, /concurrency must be a whole number/],
  [{ devices: [{ name: 'tv' }] }, /video must be an object/],
])('%o is refused at once', ([options, message]) => {
  expect(() => new Playback(options)).toThrow(message)
})

test.for([
  ['Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/140.0 Safari/537.36', 'chrome'],
  ['Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/140.0 Safari/537.36', 'android'],
  ['Mozilla/5.0 (Linux; Android 12) Chrome/120.0 Safari/537.36 CrKey/1.56', 'chromecast'],
  ['Mozilla/5.0 (Android 14; Mobile; rv:140.0) Gecko/140.0 Firefox/140.0', 'firefox'],
  ['Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) CriOS/140.0 Safari/604.1', 'ios'],
  ['Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 Version/18.0 Safari/605.1.15', 'safari'],
  ['AppleCoreMedia/1.0.0 (Apple TV; U; CPU OS 18_0 like Mac OS X)', 'appletv'],
  [undefined, 'chrome'],
])('%s is %s', ([userAgent, device]) => {
  expect(guessDevice(userAgent)).toBe(device)
})
