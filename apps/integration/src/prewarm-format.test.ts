// The fixture is what the first release wrote. It is never regenerated: if this fails, users'
// prewarmed files would be lost too. A new format gets a new folder beside v1.
import { cpSync, readFileSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { fileSource } from '@vs/drivers'
import { Playback } from '@vs/playback'
import { expect, onTestFinished, test } from 'vitest'
import { tempFolder } from 'vs-test-kit'
import { fixture, storedSource } from '../test/stored-media'

function openFolder() {
  const path = tempFolder()
  cpSync(fixture('prewarm'), path, { recursive: true })
  // Without ffmpeg, nothing can be made anew.
  const playback = new Playback({ ffmpeg: false, ffprobe: false, prewarm: { path } })
  onTestFinished(() => playback.close())
  return playback
}

const stored = (name) => () => storedSource(name)
const keyed = () => ({ ...storedSource('ac3.mkv'), cacheKey: () => 'key' })

function dated() {
  const source = storedSource('ac3.mkv', { lastModified: new Date(1e12) })
  return { id: 'films/dated', open: async () => ({ ...(await source.open()), etag: undefined }) }
}

function onDisk() {
  const path = join(tempFolder({ 'ac3.mkv': readFileSync(fixture('media/ac3.mkv')) }), 'ac3.mkv')
  utimesSync(path, 1e9, 1e9)
  const source = fileSource(path)
  // A file is known by its path, which differs from run to run.
  expect(source.id).toBe(path)
  return { ...source, id: '/srv/films/ac3.mkv' }
}

test.for([
  ['converted audio', 'chrome', 'd78786cfb1e6d0e3e738223e', stored('ac3.mkv')],
  ['copied and converted audio', 'chrome', '86e6c12546d4341d40bae96a', stored('two-audio.mkv')],
  ['copied audio', 'safari', '61290b80b8fab1a4b419d0a5', stored('two-audio.mkv')],
  ['retagged HEVC', 'safari', '389df06a92dc4c2cd7894a6e', stored('hev1.mp4')],
  ['a source with no ETag', 'chrome', '16720af12cf9c6e264c30915', dated],
  ['a source with a cache key', 'chrome', 'd0c894ca2f72eb40ea2da780', keyed],
  ['a file on disk', 'chrome', '49be2860e258ef2178d15cac', onDisk],
])('the prewarmed file of %s is found for %s, and sent whole', async ([, device, name, make]) => {
  const [playback, source] = [openFolder(), make()]
  const bytes = readFileSync(fixture(`prewarm/${name}.mp4`))
  const status = await playback.prewarmStatus(source, device)
  expect(status).toMatchObject({ state: 'ready', size: bytes.length })

  const routes = playback.routes({ source: () => source })
  const url = `http://host/stream/media_file/a/prewarmed.mp4?device=${device}`
  const response = await routes.stream(new Request(url))
  expect(bytes.equals(Buffer.from(await response.arrayBuffer()))).toBe(true)
})

test('the files count against the budget', async () => {
  expect(await openFolder().prewarmUsage()).toMatchObject({ files: 7, bytes: 59_905 })
})
