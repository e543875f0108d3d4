import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { clip } from '../../test/clips'
import { ffmpeg } from '../../test/serving'
import { readProgrammes } from './transport-stream'

const typesIn = async (bytes) =>
  (await readProgrammes({ read: async () => bytes }))[0].streams.map(({ type }) => type)

test('a program map that spans packets is read to its end', async (context) => {
  const sounds = `${'-map 0:a '.repeat(20)}-metadata:s:a language=eng`
  const bytes = ffmpeg(clip(context, 'h264.mkv'), `${sounds} -map 0:v -t 1 -c copy -f mpegts`)
  expect(await typesIn(bytes)).toEqual([...Array(20).fill(0x0f), 0x1b])
})

test('a program map that is too short is passed over for the next', async (context) => {
  const bytes = readFileSync(clip(context, 'h264.ts'))
  const firstMap = bytes.indexOf(Buffer.from('475000', 'hex'))
  bytes[firstMap + 7] = 5
  expect(await typesIn(bytes)).toEqual([0x1b, 0x0f])
})
