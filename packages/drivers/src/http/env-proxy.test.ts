import { expect, test } from 'vitest'
import { proxyFor } from './env-proxy'

test.each([
  ['a.example, *', 'https://b.example', true],
  ['.Example.com', 'https://example.com', true],
  ['*.example.com', 'https://a.b.example.com.', true],
  ['example.com', 'https://badexample.com', false],
  ['example.com:443', 'https://example.com', true],
  ['example.com:443', 'http://example.com', false],
  ['10.0.0.0/8', 'http://10.1.2.3:9000', true],
  ['10.0.0.0/8', 'http://11.1.2.3', false],
  ['10.0.0.0/8', 'http://[::1]', false],
  ['::1', 'http://[::1]', true],
  ['[::1]:81', 'http://[::1]:81', true],
  ['', 'http://example.com', false],
])('NO_PROXY=%s exempts %s: %s', (NO_PROXY, url, isExempt) => {
  expect(proxyFor(new URL(url), { HTTP_PROXY: 'proxy:3128', NO_PROXY })?.uri).toBe(
    isExempt ? undefined : 'http://proxy:3128',
  )
})

test.each([
  ['ann:50%', 'ann:50%'],
  ['key', 'key:'],
])('the credentials %s are sent as %s', (given, sent) => {
  const env = { https_proxy: `http://${given}@proxy`, HTTPS_PROXY: 'http://other' }
  expect(proxyFor(new URL('https://example.com'), env)?.token).toBe(`Basic ${btoa(sent)}`)
})
