import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { tempFolder } from 'vs-test-kit'
import { clip } from '../../test/clips'
import { expectCard, masterOf, served, watched } from '../../test/judging'
import { jsonAt, library, mounted, SRT, statusAt, watchedFfmpeg } from '../../test/mounting'
import {
  bytesAt,
  ffmpeg as decode,
  download,
  framesOf,
  newPlayback,
  segmentsOf,
} from '../../test/serving'
import { Playback, predict } from '../index'

const ALL_RUNGS = { transcode: { minSpeed: 0 } }
const sizesOf = async (film, query?) =>
  (await masterOf(film, query)).variants.map(({ RESOLUTION }) => RESOLUTION)
const saved = (bytes) => join(tempFolder({ 'a.mp4': bytes }), 'a.mp4')

/** When each line of a subtitle track begins and ends. A line shows until the next sample, and two bytes are an empty one. */
function timesOfLines(path, track) {
  const args =
    `-v error -select_streams s:${track} -show_entries packet=pts_time,size -of json`.split(' ')
  const { packets } = JSON.parse(`${execFileSync('ffprobe', [...args, path])}`)
  return packets.flatMap(({ pts_time, size }, n) =>
    size > 2 ? [Number(pts_time), Number(packets[n + 1].pts_time)] : [],
  )
}

describe('the ladder', () => {
  test.for([
    ['grain.mkv', ['1-480p', '1-360p']],
    ['grain.mp4', ['1', '1-360p']],
  ])(
    'of %s is %j, with true rates and codecs, and its playlists start no encoding',
    async ([name, folders], context) => {
      const { ffmpeg, runs } = watchedFfmpeg(context)
      const { variants, sounds } = await masterOf(
        await served(context, name, { ...ALL_RUNGS, ffmpeg }),
      )
      expect(variants.map(({ url }) => url.split('/').at(-2))).toEqual(folders)
      const [sound, ...pictures] = await Promise.all(
        [...sounds, ...variants].map(({ url }) => segmentsOf(url)),
      )
      expect(pictures[1].map(({ duration }) => duration)).toEqual(
        pictures[0].map(({ duration }) => duration),
      )
      expect(runs()).toEqual([])

      async function peakOf(segments) {
        let peak = 0
        for (const { url, duration } of segments)
          peak = Math.max(peak, (8 * (await bytesAt(url)).length) / duration)
        return peak
      }
      const soundPeak = await peakOf(sound)
      for (const [n, { url, BANDWIDTH, CODECS }] of variants.entries()) {
        const share = ((await peakOf(pictures[n])) + soundPeak) / BANDWIDTH
        expect(share).toSatisfy((value) => value <= 1 && value > 0.4)
        const header = await bytesAt(new URL('init.mp4', url))
        const record = header.indexOf('avcC') + 5
        expect(CODECS).toBe(`avc1.${header.toString('hex', record, record + 3)},mp4a.40.2`)
      }
    },
  )

  test('keeps to what the viewer, the options and this machine allow, but always has its lowest rung', async (context) => {
    const [encoded, copied] = await Promise.all(
      ['card-480p.mkv', 'grain.mp4'].map((name) => served(context, name, ALL_RUNGS)),
    )
    expect(await sizesOf(encoded)).toEqual(['854x480', '640x360'])
    for (const film of [encoded, copied]) {
      for (const query of ['maxHeight=479', 'maxHeight=16'])
        expect(await sizesOf(film, query)).toEqual(['640x360'])
    }
    for (const transcode of [{ minSpeed: 1e6 }, { minSpeed: 0, maxHeight: 360 }]) {
      expect(await sizesOf(await served(context, 'card-480p.mkv', { transcode }))).toEqual([
        '640x360',
      ])
    }
  })

  test('follows what a page says that it decodes, and HDR always has an SDR rung', async (context) => {
    const site = await mounted(library(context, { sdr: '@card-hevc.mkv', hdr: '@card-pq.mkv' }), {
      playback: newPlayback(ALL_RUNGS),
    })
    const stepsAt = async (film, decodes) => {
      const { state, steps } = await jsonAt(`${site}/${film}/info.json?decodes=${decodes}`)
      return steps?.map(({ action }) => action).join(' ') ?? state
    }
    expect(await stepsAt('sdr', 'hevc')).toBe('remux encode_video convert_audio')
    expect(await stepsAt('sdr', 'hevc10')).toBe('remux retag convert_audio')
    expect(await stepsAt('sdr', 'hevc10,eac3')).toBe('direct')
    expect(await stepsAt('hdr', 'hevc10')).toBe('remux encode_video')
    expect(await jsonAt(`${site}/hdr/info.json?decodes=vvc`)).toMatchObject({
      parameter: 'decodes',
    })

    const { links } = await jsonAt(`${site}/hdr/info.json?decodes=hdr,hevc10`)
    const { variants } = await masterOf(`${site}/hdr`, links.hls.split('?')[1])
    expect(variants.map((one) => `${one['VIDEO-RANGE']} ${one.CODECS.slice(0, 4)}`)).toEqual([
      'PQ hvc1',
      'SDR avc1',
    ])
    const { sounds } = await masterOf(`${site}/hdr`, links.hls.split('?')[1])
    expectCard(await watched(await download(variants[1].url), await download(sounds[0].url)))
  })
})

test('surround stays surround, and a downmix keeps speech audible and does not clip', async (context) => {
  const film = await served(context, 'speech.mkv', { transcode: true })
  const soundFor = async (device) => {
    const [{ url, CHANNELS }] = (await masterOf(film, `device=${device}`)).sounds
    const all = new Float32Array(new Uint8Array(decode(await download(url), '-f f32le')).buffer)
    const peak = (channel, from, to) =>
      all
        .subarray(from * 48_000 * CHANNELS, to * 48_000 * CHANNELS)
        .reduce(
          (most, sample, n) => (n % CHANNELS === channel ? Math.max(most, Math.abs(sample)) : most),
          0,
        )
    return { channels: Number(CHANNELS), peak }
  }
  // The first second has only the centre at full scale, and the last two have every channel.
  const surround = await soundFor('chrome')
  expect([surround.channels, surround.peak(0, 0.25, 0.75)]).toEqual([6, expect.closeTo(0, 1)])
  // The encoder itself turns a channel at full scale down a little.
  expect(surround.peak(2, 0.25, 0.75)).toBeGreaterThan(0.8)
  const stereo = await soundFor('chromecast')
  expect(stereo.channels).toBe(2)
  expect(stereo.peak(0, 0.25, 0.75)).toBeGreaterThan(0.4)
  expect(stereo.peak(0, 2.5, 3.5)).toSatisfy((peak) => peak > 0.8 && peak < 1)
})

describe('files', () => {
  test.for(['h264.mkv', 'h264.ts', 'mpeg2.ts'])(
    'a clip of %s starts on the exact frame',
    async (name, context) => {
      const greysOf = (path, more = '') =>
        decode(
          path,
          `-map 0:v ${more}-fps_mode passthrough -enc_time_base -1 -pix_fmt gray -f rawvideo`,
        )
      const path = saved(
        await bytesAt(
          `${await served(context, name, { transcode: true })}/download.mp4?start=5&end=7`,
        ),
      )
      const [source, first] = [greysOf(clip(context, name)), greysOf(path, '-frames:v 1 ')]
      const distanceTo = (frame) =>
        first.reduce((sum, grey, n) => sum + Math.abs(grey - source[frame * first.length + n]), 0)
      const nearest = Array.from({ length: 40 }, (_, n) => 100 + n).sort(
        (a, b) => distanceTo(a) - distanceTo(b),
      )[0]
      // Frame 120 shows from 5.005 s on, or a little later where the sound starts first.
      expect(nearest).toBeOneOf([119, 120])
      expect(framesOf(path, 'v').length).toBeOneOf([48, 49])
      expect(framesOf(path, 'a').at(-1).end).toBeCloseTo(2, 0)
    },
  )

  test("a download keeps text subtitles, its own and its sidecars, on the clip's clock", async (context) => {
    const root = library(context, {
      'a.mkv': '@subtitles.mkv',
      'a.es.srt': SRT.replace('01,', '09,').replace('03,', '10,'),
    })
    const path = saved(
      await bytesAt(
        `${await mounted(root, { playback: newPlayback({ transcode: true }) })}/a.mkv/download.mp4?start=8`,
      ),
    )
    const languages = execFileSync('ffprobe', [
      '-v',
      'error',
      '-select_streams',
      's',
      '-show_entries',
      'stream_tags=language',
      '-of',
      'csv=p=0',
      path,
    ])
    expect(`${languages}`.trim().split('\n')).toEqual(['ger', 'fre', 'spa'])
    expect(`${decode(path, '-map 0:s:0 -f srt')}`).toMatch(/^1\n00:00:01,0.*\nTwo\r?\nlines/)
    expect(`${decode(path, '-map 0:s:2 -f srt')}`).toMatch(/^1\n00:00:01,0.*\nBeside the film/)
    expect([...timesOfLines(path, 0), ...timesOfLines(path, 2)]).toEqual(
      [1, 3, 1, 2].map((time) => expect.closeTo(time, 1)),
    )
  })

  test.for(['h264.ts', 'mpeg4.avi'])(
    'in a clip of %s each sidecar line shows for its own time',
    async (name, context) => {
      const later = SRT.replace('01,', '11,').replace('03,', '12,').replace('Beside', 'After')
      const root = library(context, {
        [`a.${name}`]: `@${name}`,
        [`a.${name.split('.')[0]}.srt`]: `${SRT.replace('01,', '06,').replace('03,', '07,')}\n${later}`,
      })
      const site = await mounted(root, { playback: newPlayback({ transcode: true }) })
      const path = saved(await bytesAt(`${site}/a.${name}/download.mp4?start=5`))
      const shown = timesOfLines(path, 0)
      expect(shown).toEqual([1, 2, 6, 7].map((time) => expect.closeTo(time, 0.7)))
    },
  )

  test('maxHeight makes a download smaller', async (context) => {
    const path = saved(
      await bytesAt(
        `${await served(context, 'card-480p.mkv', { transcode: true })}/download.mp4?maxHeight=400&end=1`,
      ),
    )
    expect((await newPlayback().probe(path)).tracks[0]).toMatchObject({
      codec: 'h264',
      height: 360,
    })
  })

  test('a prewarm is encoded, and one from before transcoding was on still serves', async (context) => {
    const prewarm = { path: tempFolder() }
    await newPlayback({ prewarm }).prewarm(clip(context, 'speech.mkv'), 'chrome', { wait: true })
    const playback = newPlayback({ prewarm, transcode: true })
    expect((await playback.prewarmStatus(clip(context, 'speech.mkv'), 'chrome')).state).toBe(
      'ready',
    )

    const root = library(context, { 'a.mkv': '@card-hevc.mkv' })
    const { state, size } = await playback.prewarm(join(root, 'a.mkv'), 'chrome', { wait: true })
    const bytes = await bytesAt(`${await mounted(root, { playback })}/a.mkv/download.mp4`)
    expect([state, bytes.length]).toEqual(['ready', size])
    expectCard(await watched(saved(bytes)))
  })
})

describe('refusals', () => {
  test.for([{ maxPixels: 10_000 }, { maxFrameRate: 24 }])(
    'a source past %o is refused, also by its segments',
    async (limit, context) => {
      const root = library(context, { 'a.mkv': '@card-hevc.mkv' })
      const [open, limited] = await Promise.all(
        [true, limit].map(
          async (transcode) =>
            `${await mounted(root, { playback: newPlayback({ transcode }) })}/a.mkv`,
        ),
      )
      expect((await jsonAt(`${limited}/master.m3u8`)).reasons).toMatchObject([
        { code: 'video_too_large' },
      ])
      const [{ url }] = (await masterOf(open)).variants
      expect(await statusAt(new URL('0.m4s', url.replace(open, limited)))).toBe(404)
    },
  )

  test('an encoder that fails its test gives way to software, with an event', async (context) => {
    const events = []
    // No build of ffmpeg for Linux has Apple's encoder.
    const encoder = process.platform === 'darwin' ? 'h264_nvenc' : 'h264_videotoolbox'
    const playback = newPlayback({ transcode: { encoder, onEvent: (event) => events.push(event) } })
    expect(await playback.encoder()).toBe('libx264')
    expect(events).toEqual([
      {
        type: 'encoder_fallback',
        from: encoder,
        to: 'libx264',
        message: expect.stringContaining(encoder),
      },
    ])
    const [{ url }] = (
      await masterOf(`${await mounted(library(context, { a: '@card.wmv' }), { playback })}/a`)
    ).variants
    expect(await statusAt(new URL('1.m4s', url))).toBe(200)
  })

  test('without an H.264 encoder the reason says so, and what can be copied still plays', async (context) => {
    // A stand-in for such a build: the real ffmpeg, behind a script that refuses both encoders.
    const { ffmpeg } = watchedFfmpeg(
      context,
      'case "$*" in *" lib"*264*) echo Unknown encoder >&2; exit 1; esac',
    )
    const events = []
    const playback = newPlayback({ ffmpeg, transcode: { onEvent: (event) => events.push(event) } })
    const site = await mounted(library(context, { hevc: '@card-hevc.mkv', h264: '@grain.mp4' }), {
      playback,
    })
    expect((await jsonAt(`${site}/hevc/info.json`)).reasons).toMatchObject([
      { code: 'encoder_missing', remedy: expect.stringContaining('libx264') },
    ])
    expect(events).toMatchObject([{ from: 'libx264', to: undefined }])
    expect(await sizesOf(`${site}/h264`)).toEqual(['854x480'])
  })

  test('transcoding mends neither damage nor a missing ffmpeg, and says so', async (context) => {
    const probe = await newPlayback().probe(clip(context, 'card-hevc.mkv'))
    const reasonFor = (changes, options) =>
      predict({ ...probe, ...changes }, 'chrome', options).reasons[0]
    expect(reasonFor({}, { transcode: true, ffmpeg: false }).code).toBe('ffmpeg_missing')
    expect(reasonFor({ damage: 'truncated' }, { transcode: true }).code).toBe('file_damaged')
    expect(reasonFor({ damage: 'truncated' }, {}).remedy).not.toContain('transcod')
    expect(() => new Playback({ transcode: { encoder: 'x264' } })).toThrow(/encoder must be one of/)
  })
})
