import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect } from 'vitest'
import { CARD_SECONDS, FLASHES } from './cards'
import { library, mounted } from './mounting'
import { bytesAt, download, newPlayback } from './serving'

const CORNERS = [
  [8, 8],
  [32, 8],
  [8, 32],
  [32, 32],
]
const RED_GREEN_BLUE_WHITE = ['100', '010', '001', '111']

/** Serves one clip. Gives its URL. */
export async function served(context, name, options = {}) {
  return `${await mounted(library(context, { [name]: `@${name}` }), { playback: newPlayback(options) })}/${name}`
}

/** The variants of a master playlist with their attributes, and the URLs of its sound. */
export async function masterOf(film, query = '') {
  const url = `${film}/master.m3u8?${query}`
  const text = `${await bytesAt(url)}`
  const attributesIn = (line) =>
    Object.fromEntries(
      [...line.matchAll(/([A-Z-]+)=(?:"(.*?)"|([^,]*))/g)].map(([, name, quoted, bare]) => [
        name,
        quoted ?? bare,
      ]),
    )
  const variants = [...text.matchAll(/STREAM-INF:(.*)\n(.*)/g)].map(([, line, uri]) => ({
    ...attributesIn(line),
    url: `${new URL(uri, url)}`,
  }))
  const sounds = [...text.matchAll(/MEDIA:(TYPE=AUDIO.*)/g)]
    .map(([, line]) => attributesIn(line))
    .map((one) => ({ ...one, url: `${new URL(one.URI, url)}` }))
  return { variants, sounds }
}

/** What a viewer sees and hears of a card. As in a browser, sound is played frame after frame, whatever its times. */
export async function watched(videoPath, audioPath = videoPath) {
  const graph = [
    '[0:v]showinfo=checksum=0,scale=160:90,split[a][b];[a]crop=iw/10:ih/10,blackdetect=d=0.1:pix_th=0.3,nullsink',
    "[b]select='eq(n,5)',scale=40:40,format=rgb24[frame]",
    '[1:a]asetpts=N/SR/TB+STARTPTS,silencedetect=n=-35dB:d=0.3[sound]',
  ]
  const outputs =
    '-map [frame] -fps_mode passthrough -f rawvideo pipe:1 -map [sound] -f null -'.split(' ')
  const args = [
    '-nostats',
    '-xerror',
    '-copyts',
    '-reinit_filter',
    '0',
    '-i',
    videoPath,
    '-i',
    audioPath,
    '-filter_complex',
    graph.join(';'),
    ...outputs,
  ]
  const { stdout, stderr } = await promisify(execFile)('ffmpeg', args, { encoding: 'buffer' })
  const all = (mark) => [...`${stderr}`.matchAll(mark)].map(([, time]) => Number(time))
  const [, across, down, width, height] = /sar:(\d+)\/(\d+) s:(\d+)x(\d+)/
    .exec(`${stderr}`)
    .map(Number)
  return {
    flashes: all(/black_end:([\d.]+)/g),
    beeps: all(/silence_end: ([\d.]+)/g),
    shape: (width / height) * (across / down || 1),
    colours: coloursIn(stdout),
  }
}

/** Of a picture of 40 by 40 pixels: for each corner, which of red, green and blue are lit. */
export function coloursIn(rgb) {
  const lit = (value) => (value > 180 ? 1 : value < 60 ? 0 : `(${value})`)
  return CORNERS.map(([x, y]) =>
    [...rgb.subarray(3 * (40 * y + x)).subarray(0, 3)].map(lit).join(''),
  )
}

export async function watchedHls(film, query = '') {
  const { variants, sounds } = await masterOf(film, query)
  return watched(...(await Promise.all([download(variants[0].url), download(sounds[0].url)])))
}

/** @param expected The times of the flashes and of the beeps, where they are not the card's usual ones. */
export function expectCard({ flashes, beeps, shape, colours }, expected = {}) {
  const { times = FLASHES, shown = times, seconds = CARD_SECONDS, from = 0 } = expected
  // The last mark may be the end of the film.
  const before = (marks, end) => marks.filter((time) => time > from && time < end - 0.3)
  const near = (all) =>
    all.map((time) => expect.toSatisfy((seen) => Math.abs(seen - time) < 0.075, `near ${time}`))
  expect({
    flashes: before(flashes, shown.at(-1) + 0.6),
    beeps: before(beeps, seconds),
    shape,
    colours,
  }).toEqual({
    flashes: near(shown),
    beeps: near(times),
    shape: expect.closeTo(16 / 9, 1),
    colours: RED_GREEN_BLUE_WHITE,
  })
}
