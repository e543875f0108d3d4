import { readFileSync, writeFileSync } from 'node:fs'
import { crc32 } from 'node:zlib'
import { expect, test } from 'vitest'
import { separateCache, setUp } from '../../test/set-up'

const playlist = (end) => Buffer.from(`#EXTM3U\n#EXT-X-TARGETDURATION:6\n#EXTINF:6,\n1.ts\n${end}`)

test.each([
  ['live', '', true],
  ['finished', '#EXT-X-ENDLIST\n', false],
])('a %s playlist that was stored as any file is asked for again: %#', async (_, end, isAsked) => {
  const bytes = playlist(end)
  const { path, cache, origin, files, sourceAt, watch } = await setUp({ bytes })
  const source = sourceAt('a.m3u8')
  const asFile = async (hint) => ({ ...(await source.open(hint)), freshness: undefined })
  await watch(0, bytes.length - 1, { source: { ...source, open: asFile } })
  await cache.close()
  // Version 1 of the format began without this field.
  const [file] = files('.record')
  const { freshness: _left, ...record } = JSON.parse(readFileSync(file, 'utf8').split('\n')[0])
  writeFileSync(file, `${JSON.stringify(record)}\n${crc32(JSON.stringify(record))}\n`)

  origin.bytes = Buffer.from(`${bytes}`.replace('1.ts', '2.ts'))
  const via = await separateCache({ path })
  const { is } = await watch(0, bytes.length - 1, { source, via })
  expect(is(isAsked ? origin.bytes : bytes)).toBe(true)
  await via.close()
})
