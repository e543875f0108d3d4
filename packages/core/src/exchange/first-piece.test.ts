import { expect, test } from 'vitest'
import { spelledBytes, startOrigin, tempFolder } from 'vs-test-kit'
import { serve, TRANSPORTS } from '../../test/transports'

test.each(TRANSPORTS)(
  '$name gives the new version of a film that was replaced',
  async (transport) => {
    const origin = await startOrigin(spelledBytes(9_000_000))
    const path = tempFolder()
    const { get, ended, videos } = await serve(transport, (videos) =>
      videos.remote(origin.url, { allowPrivateNetwork: true }).cache({ path }),
    )
    await get('/', { range: 'bytes=0-99' })
    await ended()
    origin.bytes = spelledBytes(8_000_000, 1)
    const { status, headers, body } = await get('/', { range: 'bytes=7000000-' })
    expect([status, headers['content-range']]).toEqual([206, 'bytes 7000000-7999999/8000000'])
    expect(body.equals(origin.bytes.subarray(7_000_000))).toBe(true)
    await videos.close()
  },
)
