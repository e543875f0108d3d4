import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { tempFolder } from 'vs-test-kit'
import { CARD_SECONDS, FLASHES } from '../../test/cards'
import { clip } from '../../test/clips'
import { coloursIn, expectCard, masterOf, served, watched, watchedHls } from '../../test/judging'
import { jsonAt, library, mounted } from '../../test/mounting'
import { bytesAt, download, ffmpeg, framesOf, newPlayback, segmentsOf } from '../../test/serving'
import { Playback } from '../index'

// It begins a moment before a flash, too shortly for that one to be told from the start.
const TRIMMED = { times: FLASHES.slice(2).map((time) => time - 3.3), seconds: 8.7, from: 1 }
const lengthOf = async (playlist) =>
  (await segmentsOf(playlist)).reduce((sum, { duration }) => sum + duration, 0)
const saved = (bytes, name) => join(tempFolder({ [name]: bytes }), name)

describe('without transcoding', () => {
  test.for([
    ...'pce.ts pce-two.mkv mulaw.mov channels-change.ts rate-changes.ts joined.ts jump.ts negative.mkv'.split(
      ' ',
    ),
    ...'opus.ts aac.m2ts radio-first.ts two-video.mkv gap.ts gap.mkv long-gap.mkv late-audio.ts'.split(
      ' ',
    ),
    ...'late-opus.mkv late-video.mkv short-colr.mp4 trimmed.mp4 short-video.mkv'.split(' '),
  ])('%s plays right as HLS', async (kind, context) => {
    const film = await served(context, `card-${kind}`)
    const expected =
      { 'trimmed.mp4': TRIMMED, 'short-video.mkv': { shown: FLASHES.slice(0, 2) } }[kind] ?? {}
    expectCard(await watchedHls(film), expected)
    expect((await jsonAt(`${film}/info.json`)).state).toBe('adaptive')
    expect(await lengthOf((await masterOf(film)).variants[0].url)).toBeCloseTo(
      expected.seconds ?? CARD_SECONDS,
      0,
    )
  })

  test.for([
    ['open-gop.mp4', 'open-GOP'],
    ['open-gop.ts', 'open-GOP'],
    ['interlaced.ts', 'interlaced'],
    ['cropped.mkv', 'cropped'],
    ['zlib-audio.mkv', 'cannot open'],
    ['zlib-video.mkv', 'cannot open'],
    ['xvid.avi', 'mpeg4'],
  ])('%s is refused as %s, and the remedy names transcoding', async ([kind, word], context) => {
    expect(
      (await newPlayback().predict(clip(context, `card-${kind}`), 'chrome')).reasons,
    ).toMatchObject([
      { message: expect.stringContaining(word), remedy: expect.stringContaining('--transcode') },
    ])
  })

  test('a video track that is left out is named in the steps', async (context) => {
    const { steps } = await newPlayback().predict(clip(context, 'card-two-video.mkv'), 'chrome')
    expect(steps).toContainEqual({ action: 'omit_video', track: 1, from: 'h264', to: 'nothing' })
  })

  test('film that is only flagged as interlaced still plays directly', async (context) => {
    expect(
      (await newPlayback().predict(clip(context, 'card-fake-interlaced.mp4'), 'chrome')).state,
    ).toBe('direct')
  })

  test('sound that only ffmpeg finds is not dropped where there is none', async (context) => {
    const { reasons } = await newPlayback({ ffmpeg: false }).predict(
      clip(context, 'card-opus.ts'),
      'chrome',
    )
    expect(reasons).toMatchObject([{ code: 'ffmpeg_missing', track: { type: 'audio' } }])
  })

  test('a file that is mended for HLS is still sent as it is', async (context) => {
    const film = await served(context, 'card-short-colr.mp4')
    const own = await bytesAt(film)
    expect(own.includes('\x12colrnclx')).toBe(true)
    expect((await bytesAt(`${film}/download.mp4?device=safari`)).equals(own)).toBe(true)
  })

  test('HEVC whose parameter sets are only in its frames gets them in its hvc1 header', async (context) => {
    const film = await served(context, 'card-in-band.mp4')
    const { variants } = await masterOf(film, 'device=safari')
    for (const url of [
      new URL('init.mp4', variants[0].url),
      `${film}/download.mp4?device=safari`,
    ]) {
      const bytes = await bytesAt(url)
      expect([bytes.includes('hvc1'), bytes[bytes.indexOf('hvcC') + 26] >= 3]).toEqual([true, true])
    }
    expectCard(await watchedHls(film, 'device=safari'))
  })

  test.for(['pq.mkv', 'hlg.mp4', 'phone.mov', 'dvd.mpg', 'cropped.mkv'])(
    'the poster of %s has the shape and the colours of the card',
    async (kind, context) => {
      const path = saved((await newPlayback().poster(clip(context, `card-${kind}`))).bytes, 'a.jpg')
      expect(coloursIn(ffmpeg(path, '-s 40x40 -pix_fmt rgb24 -f rawvideo'))).toEqual([
        '100',
        '010',
        '001',
        '111',
      ])
      const [, width, height] = /dimensions 0: (\d+)x(\d+)/.exec(`${ffmpeg(path, '-f framemd5')}`)
      expect(width / height).toBeCloseTo(16 / 9, 1)
    },
  )
})

describe('with transcoding', () => {
  // One for all, since each would run a test encoding. Nothing is kept, so no test is served what another made.
  let playback
  afterAll(() => playback?.close())
  const transcoded = async (context, name) => {
    playback ??= new Playback({ transcode: true, cache: false })
    return `${await mounted(library(context, { [name]: `@${name}` }), { playback })}/${name}`
  }

  test.for([
    ...'-hevc.mkv -pq.mkv -hlg.mp4 -phone.mov -xvid.avi -dvd.mpg -broadcast.ts -wrap.ts .wmv .flv .ogv .dv'.split(
      ' ',
    ),
    ...'-prores.mov -screen.mkv -120fps.mkv -open-gop.mp4 -open-gop.ts -interlaced.ts -cropped.mkv'.split(
      ' ',
    ),
    ...'-zlib-audio.mkv -zlib-video.mkv -all-changes.ts -joined.vob'.split(' '),
  ])('card%s plays right', async (kind, context) => {
    const film = await transcoded(context, `card${kind}`)
    expect((await jsonAt(`${film}/info.json`)).steps).toContainEqual(
      expect.objectContaining({ action: 'encode_video', to: 'h264' }),
    )
    expectCard(await watchedHls(film))
  })

  test.for(['channels-change.ts', 'joined.ts', 'late-video.mkv', 'live.flv', 'resized.flv'])(
    '%s is copied, and its sound converted in runs',
    async (kind, context) => {
      const film = await transcoded(context, `card-${kind}`)
      expect((await masterOf(film)).variants).toMatchObject([
        { url: expect.stringMatching(/\/1\/index/) },
      ])
      expectCard(await watchedHls(film))
    },
  )

  test.for(['-pq.mkv', '-dvd.mpg', '-joined.vob', '-xvid.avi'])(
    'card%s downloads right',
    async (kind, context) => {
      expectCard(
        await watched(
          saved(await bytesAt(`${await transcoded(context, `card${kind}`)}/download.mp4`), 'a.mp4'),
        ),
      )
    },
  )

  test.for(['.h264', '.m2v', '.gif'])(
    'card%s, which has no times to seek by, plays right and has a poster',
    async (kind, context) => {
      const film = await transcoded(context, `card${kind}`)
      expectCard(
        await watched(
          await download((await masterOf(film)).variants[0].url),
          clip(context, 'card.mkv'),
        ),
      )
      const poster = saved(await bytesAt(`${film}/poster.jpg`), 'a.jpg')
      expect(coloursIn(ffmpeg(poster, '-s 40x40 -pix_fmt rgb24 -f rawvideo'))).toEqual([
        '100',
        '010',
        '001',
        '111',
      ])
      const cut = saved(await bytesAt(`${film}/download.mp4?start=8&end=10`), 'a.mp4')
      expect(framesOf(cut, 'v').length).toBeCloseTo(50, -0.5)
    },
  )

  test('what is encoded is 8-bit BT.709, and says so', async (context) => {
    const path = await download(
      (await masterOf(await transcoded(context, 'card-pq.mkv'))).variants[0].url,
    )
    const { streams, frames } = JSON.parse(
      `${execFileSync('ffprobe', ['-v', 'error', '-show_streams', '-show_frames', '-read_intervals', '%+#1', '-of', 'json', path])}`,
    )
    expect(streams[0]).toMatchObject({
      pix_fmt: 'yuv420p',
      color_space: 'bt709',
      color_transfer: 'bt709',
      color_primaries: 'bt709',
      color_range: 'tv',
      field_order: 'progressive',
    })
    expect(JSON.stringify(frames)).not.toContain('Mastering')
  })

  test('interlaced video comes out without combs', async (context) => {
    const combsIn = (path) => {
      const greys = ffmpeg(path, '-map 0:v -pix_fmt gray -f rawvideo')
      return greys.filter((grey, n) => Math.abs(grey - greys[n + 160]) > 128).length / greys.length
    }
    const path = await download(
      (await masterOf(await transcoded(context, 'combed.ts'))).variants[0].url,
    )
    expect(combsIn(clip(context, 'combed.ts'))).toBeGreaterThan(0.1)
    expect(combsIn(path)).toBeLessThan(0.01)
  })

  test.for(['pgs', 'vobsub'])(
    '%s subtitles are burnt in on request, also after a seek into one',
    async (kind, context) => {
      const film = await transcoded(context, `card-${kind}.mkv`)
      const { burnt } = (await jsonAt(`${film}/info.json`)).tracks[2]
      const barIn = async (query) => {
        const path = await download((await masterOf(film, query)).variants[0].url)
        const rgb = ffmpeg(
          path,
          '-vf fps=1:round=up,crop=8:4:40:80,scale=1:1 -pix_fmt rgb24 -f rawvideo',
        )
        return [1, 4, 6, 8, 10].map((second) => rgb[3 * second] > 128)
      }
      expect(await barIn(burnt.split('?')[1])).toEqual([false, false, true, true, false])
      expect(await barIn('')).not.toContain(true)
      expect(await jsonAt(`${film}/master.m3u8?burn=2`)).toMatchObject({
        status: 400,
        parameter: 'burn',
      })
    },
  )
})
