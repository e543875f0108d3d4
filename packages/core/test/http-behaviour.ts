import * as fs from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { openFilesUnder, spelledBytes, tempFolder } from 'vs-test-kit'
import { serve } from './transports'

const SIZE = 5_000_000
const CLIP = spelledBytes(SIZE)
const MODIFIED = new Date('2024-03-05T10:20:30.500Z')
const EARLIER = 'Mon, 04 Mar 2024 00:00:00 GMT'

/** What every way of sending must answer. With `ownErrors`, a framework words the refusals. */
export function testHttpBehaviour(transport) {
  async function library(extend = (chain) => chain, options = {}) {
    const root = tempFolder({ 'clip.mp4': CLIP, 'empty.mp4': '', upload: 'x', 'SONG.MP3': 'x' })
    fs.utimesSync(join(root, 'clip.mp4'), MODIFIED, MODIFIED)
    const chainFor = (videos, path) => extend(videos.local(path, { root }))
    return { root, ...(await serve(transport, chainFor, options)) }
  }

  test('sends the whole file when no range is asked for', async () => {
    const { status, headers, body } = await (await library()).get('/clip.mp4')
    expect(status).toBe(200)
    expect(headers).toMatchObject({
      'accept-ranges': 'bytes',
      'cache-control': 'max-age=0, no-transform',
      'content-length': `${SIZE}`,
      'content-type': 'video/mp4',
      etag: expect.stringMatching(/^"/),
      'last-modified': 'Tue, 05 Mar 2024 10:20:30 GMT',
      'x-content-type-options': 'nosniff',
    })
    expect(body.equals(CLIP)).toBe(true)
  })

  test.each([
    ['bytes=0-1', 0, 1],
    ['bytes=0-', 0, SIZE - 1],
    ['bytes=-500', SIZE - 500, SIZE - 1],
    ['bytes=262143-2097160', 262_143, 2_097_160],
    ['bytes=10-99999999999999999999999', 10, SIZE - 1],
    ['0-9', 0, 9],
    [`bytes=${Array(50).fill('0-')}`, 0, SIZE - 1],
  ])('sends exactly the bytes of range %#', async (range, start, end) => {
    const { status, headers, body } = await (await library()).get('/clip.mp4', { range })
    expect(status).toBe(206)
    expect(headers['content-range']).toBe(`bytes ${start}-${end}/${SIZE}`)
    expect(headers['content-length']).toBe(`${end - start + 1}`)
    expect(body.equals(CLIP.subarray(start, end + 1))).toBe(true)
  })

  test('sends several ranges as multipart', async () => {
    const { get } = await library()
    const { headers, body } = await get('/clip.mp4', { range: 'bytes=3000000-3999999, 0-9' })
    const delimiter = `--${headers['content-type'].split('multipart/byteranges; boundary=')[1]}`
    const part = (start, end) =>
      `${delimiter}\r\nContent-Type: video/mp4\r\nContent-Range: bytes ${start}-${end}/${SIZE}` +
      `\r\n\r\n${CLIP.toString('latin1', start, end + 1)}\r\n`
    const expected = `${part(3_000_000, 3_999_999)}${part(0, 9)}${delimiter}--\r\n`
    expect(body.equals(Buffer.from(expected, 'latin1'))).toBe(true)
    expect(headers['content-length']).toBe(`${body.length}`)
  })

  test('follows conditions, and holds nothing afterwards', async () => {
    const { get, root, ended, seen } = await library()
    const { etag, 'last-modified': date } = (await get('/clip.mp4', {}, 'HEAD')).headers
    const range = 'bytes=0-9'
    const cases = [
      [{ 'if-none-match': `W/${etag}`, range }, 304, 0],
      [{ 'if-modified-since': date }, 304, 0],
      [{ 'if-match': '"other"' }, 412, 0],
      [{ 'if-unmodified-since': EARLIER }, 412, 0],
      [{ 'if-range': etag, range }, 206, 10],
      [{ 'if-range': date, range }, 206, 10],
      [{ 'if-range': '"other"', range }, 200, SIZE],
      [{ range: 'seconds=0-9' }, 200, SIZE],
      [{ range: `bytes=${SIZE}-` }, 416, 0],
      [{ range: 'bytes=5-2' }, 416, 0],
    ]
    for (const [headers, ...expected] of cases) {
      const { status, body } = await get('/clip.mp4', headers)
      expect([status, body.length], JSON.stringify(headers)).toEqual(expected)
    }
    await ended(cases.length + 1)
    expect(seen.onError).toEqual([])
    await expect.poll(() => openFilesUnder(root)).toBe(0)
  })

  test('answers HEAD with the whole length and no body', async () => {
    const { status, headers, body } = await (await library()).get(
      '/clip.mp4',
      { range: 'bytes=0-9' },
      'HEAD',
    )
    expect([status, headers['content-length'], body.length]).toEqual([200, `${SIZE}`, 0])
  })

  test('sends an empty file as 200', async () => {
    const { status, headers } = await (await library()).get('/empty.mp4', { range: 'bytes=0-' })
    expect([status, headers['content-length']]).toEqual([200, '0'])
  })

  test('reads past 4 GiB', async () => {
    const { root, get } = await library()
    const start = 5 * 2 ** 30
    const fd = fs.openSync(join(root, 'huge.mp4'), 'w')
    fs.writeSync(fd, CLIP, 0, SIZE, start)
    fs.closeSync(fd)
    const { headers, body } = await get('/huge.mp4', { range: `bytes=${start}-` })
    expect(headers['content-range']).toBe(`bytes ${start}-${start + SIZE - 1}/${start + SIZE}`)
    expect(body.equals(CLIP)).toBe(true)
  })

  test('refuses other methods with 405', async () => {
    const { status, headers, body } = await (await library()).get('/clip.mp4', {}, 'POST')
    expect([status, headers.allow]).toEqual([405, 'GET, HEAD'])
    expect(JSON.parse(body).code).toBe('method_not_allowed')
  })

  test('answers a missing file with a problem that names no path', async () => {
    const { get, seen, root } = await library((chain) => chain.cacheControl('max-age=99'))
    const { status, headers, body } = await get('/missing.mp4')
    expect(status).toBe(404)
    expect(JSON.parse(body).code).toBe('video_not_found')
    expect(`${body}`).not.toContain(root)
    if (!transport.ownErrors) {
      expect(headers['content-type']).toBe('application/problem+json')
      expect(headers['cache-control']).toBe('no-store, no-transform')
      expect(JSON.parse(body)).toEqual({
        title: 'Not Found',
        status: 404,
        code: 'video_not_found',
        detail: 'There is no such video.',
      })
    }
    expect(seen.onError[0].error.message).toContain(root)
    expect(await get('/missing.mp4', {}, 'HEAD')).toMatchObject({
      status: 404,
      body: { length: 0 },
    })
  })

  test('uses the default type only for names that tell nothing', async () => {
    const { get } = await library(undefined, { defaultContentType: 'video/webm' })
    expect((await get('/upload')).headers['content-type']).toBe('video/webm')
    expect((await get('/SONG.MP3')).headers['content-type']).toBe('audio/mpeg')
  })

  test('applies overrides', async () => {
    const { get } = await library((chain) =>
      chain.contentType('audio/mp4').cacheControl('public').buffer(5000).download('It’s.mp4'),
    )
    const { headers, body } = await get('/clip.mp4', { range: 'bytes=0-99999' })
    expect(headers).toMatchObject({
      'content-type': 'audio/mp4',
      'cache-control': 'public, no-transform',
      'content-disposition': expect.stringMatching(/^attachment;.*=UTF-8''It%E2%80%99s\.mp4$/),
    })
    expect(body.equals(CLIP.subarray(0, 100_000))).toBe(true)
    const refused = await get('/clip.mp4', { range: 'bytes=x' })
    expect(refused.headers['cache-control']).toBe('no-store, no-transform')
  })
}
