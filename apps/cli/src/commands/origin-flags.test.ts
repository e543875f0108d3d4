import { expect, test } from 'vitest'
import { ask, spelledBytes, startOrigin, startProcess, tempFolder } from 'vs-test-kit'
import { BIN, ownCache, vsServer } from '../../test/vs'

test('--origin-timeout ends a silence before the headers, and one in mid-body', async () => {
  const intercept = (req) => req.url === '/silent.mp4'
  const origin = await startOrigin(spelledBytes(100_000), { intercept, stallAfter: 0 })
  const { url } = await vsServer(['proxy', origin.url, '--origin-timeout', '0.1'], ownCache())
  const outcomeOf = (name) =>
    ask(`${url}/${name}`).then(
      ({ status }) => status,
      () => 'cut',
    )
  const [silent, stalled] = await Promise.all(['silent.mp4', 'stalled.mp4'].map(outcomeOf))
  expect(silent).toBe(504)
  expect([504, 'cut']).toContain(stalled)
})

test('--env-proxy, --max-age and --no-rewrite-links reach the mount', async () => {
  const playlist = '#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n/1.ts\n#EXT-X-ENDLIST\n'
  const [origin, proxy] = [
    await startOrigin(Buffer.alloc(1)),
    await startOrigin(Buffer.from(playlist)),
  ]
  const { url } = await vsServer(
    ['proxy', origin.url, '--env-proxy', '--max-age', '60', '--no-rewrite-links'],
    ownCache({ http_proxy: proxy.url, no_proxy: '', NO_PROXY: '' }),
  )
  const { headers, body } = await ask(`${url}/a.m3u8`)
  expect([`${body}`, headers['cache-control']]).toEqual([
    playlist,
    'public, max-age=60, no-transform',
  ])
})

test('a player on another site may send CMCD headers', async () => {
  const { url } = await vsServer(['serve', tempFolder(), '--cors', '*'])
  const { headers } = await ask(`${url}/a.mp4`, {
    method: 'OPTIONS',
    headers: { origin: 'https://site.example', 'access-control-request-method': 'GET' },
  })
  expect(headers['access-control-allow-headers']).toMatch(/cmcd-request/i)
})

test("under ulimit -n 256, many files are served with the origin's name and type", async () => {
  const headers = {
    'content-type': 'video/webm',
    'content-disposition': 'attachment; filename=a.webm',
  }
  const origin = await startOrigin(Buffer.from('film'), { headers })
  const command = [process.execPath, BIN, 'proxy', origin.url, '--port', '0']
  const limited = ['-c', 'ulimit -n 256; exec "$@"', 'sh', ...command]
  const [, url] = await startProcess('sh', limited, ownCache()).printed(/ at (http:\S+)\n/)
  for (const status of ['fwd=uri-miss', 'hit']) {
    for (let n = 0; n < 260; n++) {
      const reply = await ask(`${url}/${n}`)
      expect(reply).toMatchObject({ status: 200, headers, body: origin.bytes })
      if (n === 0) expect(reply.headers['cache-status']).toContain(status)
    }
  }
})
