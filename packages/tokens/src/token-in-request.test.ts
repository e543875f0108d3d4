import { expect, test } from 'vitest'
import { readToken, Tokens, withoutPathToken } from '.'

const tokens = new Tokens({ secret: 'a secret that is long enough to use' })

test.for([
  ['/a.mp4?token=T', undefined, 'T'],
  ['http://host/a.mp4?x=1&token=a%2Eb#t=3', undefined, 'a.b'],
  ['/media/token=T/show/1.ts?x=1', undefined, 'T'],
  ['/token%3DT/a.mp4', undefined, 'T'],
  ['/a.mp4', 'bearer  T', 'T'],
  ['/a.mp4?token=', 'Bearer T', 'T'],
  ['/a.mp4?token=T', 'Bearer session', 'T'],
  ['/a.mp4?csrf_token=T&next=/token=T/', 'Basic T', undefined],
  ['/a&token=T.mp4', undefined, undefined],
  [undefined, undefined, undefined],
])('%s with Authorization %s holds %s', ([url, authorization, token]) => {
  const headers = authorization ? { authorization } : {}
  expect(readToken({ url, headers })).toBe(token)
  expect(readToken({ url, headers: new Headers(headers) })).toBe(token)
})

test.for([
  ['/a.mp4', 'query', '/a.mp4?token=T'],
  ['https://host/a b.mp4?x=%7e&token=old#t=5', 'query', 'https://host/a b.mp4?x=%7e&token=T#t=5'],
  ['/media/my%20show/hd/index.m3u8', 'path', '/media/token=T/my%20show/hd/index.m3u8'],
  ['//host/token=old/my show/index.m3u8?x=1', 'path', '//host/token=T/my show/index.m3u8?x=1'],
  ['https://host', 'path', 'https://host/token=T/'],
  ['/watch/42/index.m3u8', 'path', '/watch/42/token=T/index.m3u8'],
])('signing %s in its %s gives %s', async ([url, tokenIn, expected]) => {
  const signed = tokens.signUrl(url, { videoId: 'my show', prefix: true, tokenIn })
  expect(signed.url).toBe(expected.replace('=T', `=${signed.token}`))
  const token = readToken({ url: signed.url, headers: {} })
  const { exp } = await tokens.verify(token, { videoId: 'my show/1.ts' })
  expect(signed.expiresAt).toEqual(new Date(exp * 1000))
})

test('withoutPathToken takes out whole segments only', () => {
  expect(withoutPathToken('/token=a/token=b/x/my-token=c/token=d')).toBe('/x/my-token=c/token=d')
})
