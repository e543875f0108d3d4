import { afterEach, expect, test, vi } from 'vitest'
import { collect, startOrigin } from 'vs-test-kit'
import { httpSource } from './http-source'

afterEach(() => vi.unstubAllEnvs())

/** The proxy answers by itself, and passes nothing on. */
async function behindProxy(misbehaviour, noProxy = '') {
  const proxy = await startOrigin(Buffer.from('proxied'), misbehaviour)
  const origin = await startOrigin(Buffer.from('direct'))
  for (const name of ['http_proxy', 'https_proxy', 'HTTPS_PROXY']) vi.stubEnv(name, undefined)
  vi.stubEnv('HTTP_PROXY', proxy.url.replace('//', '//ann:p%40ss@'))
  for (const name of ['no_proxy', 'NO_PROXY']) vi.stubEnv(name, noProxy)
  async function text(options = { envProxy: true }) {
    const allowHosts = [new URL(origin.url).host]
    const content = await httpSource(`${origin.url}/a`, { allowHosts, ...options }).open()
    return `${await collect(content.read({ start: 0, end: content.size - 1 })).finally(() => content.close())}`
  }
  return { proxy, origin, text }
}

test('the proxy is used only when asked for, and gets its credentials', async () => {
  const { proxy, origin, text } = await behindProxy()
  expect([await text({}), await text()]).toEqual(['direct', 'proxied'])
  expect(proxy.requests[0].url).toBe(`${origin.url}/a`)
  expect(proxy.requests[0].headers['proxy-authorization']).toBe(`Basic ${btoa('ann:p@ss')}`)
})

test('a host in NO_PROXY is asked directly, without those credentials', async () => {
  const { origin, text } = await behindProxy({}, 'other.test, 127.0.0.1')
  expect(await text()).toBe('direct')
  expect(origin.requests[0].headers['proxy-authorization']).toBeUndefined()
})

test.each(['127.0.0.1', 'localhost'])('a redirect to %s is still refused', async (host) => {
  const hidden = await startOrigin(Buffer.from('hidden'))
  const location = hidden.url.replace('127.0.0.1', host)
  const intercept = (_, res) => res.writeHead(302, { location }).end()
  const { proxy, text } = await behindProxy({ intercept })
  await expect(text()).rejects.toMatchObject({ code: 'origin_blocked' })
  expect([proxy.requests.length, hidden.requests.length]).toEqual([1, 0])
})

test('a proxy of another kind is refused, and its password is not shown', async () => {
  const { text } = await behindProxy()
  vi.stubEnv('HTTP_PROXY', 'socks5://ann:secret@127.0.0.1')
  await expect(text()).rejects.toThrow(/^HTTP_PROXY must be an http:\/\/ or https:\/\/ URL$/)
})
