import { Agent } from 'undici'
import { describe, expect, test, vi } from 'vitest'
import { collect, createBucket, describeSourceContract, startOrigin } from 'vs-test-kit'
import { s3Source } from './s3-source'

async function textOf(options) {
  const content = await s3Source(options).open({ start: 0 })
  return `${await collect(content.read({ start: 0, end: content.size - 1 }))}`
}

describeSourceContract('s3Source on Ceph', async (bytes, context) => {
  const { put, ...bucket } = await createBucket(context)
  await put('a.mp4', bytes)
  return { source: s3Source({ ...bucket, key: 'a.mp4' }), replace: (next) => put('a.mp4', next) }
})

describe('on Ceph', () => {
  test('any key works', async (context) => {
    const { put, ...bucket } = await createBucket(context)
    const keys = [
      'a b+c.mp4',
      '100%41?#&=.mp4',
      'it’s (日本) *🎬!',
      'a//b',
      'a/../b',
      './b',
      '/b',
      'a\\b\t~',
    ]
    for (const key of keys) await put(key, key)
    for (const key of keys) expect(await textOf({ ...bucket, key })).toBe(key)
  })

  test('the bucket can be in the host name', async (context) => {
    const { put, ...bucket } = await createBucket(context)
    await put('a', 'x')
    const asked = []
    function lookup(name, _, done) {
      asked.push(name)
      done(null, [{ address: '127.0.0.1', family: 4 }])
    }
    const endpoint = bucket.endpoint.replace('127.0.0.1', 'localhost')
    const dispatcher = new Agent({ connect: { lookup } })
    expect(await textOf({ ...bucket, key: 'a', endpoint, pathStyle: false, dispatcher })).toBe('x')
    expect(asked).toEqual([`${bucket.bucket}.localhost`])
  })

  test('credentials can come from a callback, or be left out for a public object', async (context) => {
    const { put, ...bucket } = await createBucket(context)
    await put('private', 'x')
    await put('public', 'y', { 'x-amz-acl': 'public-read' })
    const credentials = vi.fn(async () => bucket.credentials)
    expect(await textOf({ ...bucket, key: 'private', credentials })).toBe('x')
    expect(credentials).toHaveBeenCalled()
    expect(await textOf({ ...bucket, key: 'public', credentials: undefined })).toBe('y')
  })

  test.for([
    [{ key: 'b' }, 'not_found', /NoSuchKey \(there is no such object/],
    [{ key: '' }, 'not_found', /names no object/],
    [{ key: 'é'.repeat(513) }, 'not_found', /names no object/],
    [{ bucket: 'no-such-bucket' }, 'misconfigured', /NoSuchBucket/],
    [{ credentials: undefined }, 'origin_denied', /AccessDenied/],
    [
      { credentials: { accessKeyId: 'testkey', secretAccessKey: 'x' } },
      'origin_denied',
      /check the secret key/,
    ],
    [
      { credentials: { accessKeyId: 'x', secretAccessKey: 'x' } },
      'origin_denied',
      /access key is not known/,
    ],
    [
      { credentials: () => Promise.reject(new Error('down')) },
      'origin_failed',
      /credentials callback/,
    ],
  ])('a failure says what is wrong: %#', async ([changes, code, message], context) => {
    const { put, ...bucket } = await createBucket(context)
    await put('a', 'x')
    const opening = textOf({ ...bucket, key: 'a', ...changes })
    await expect(opening).rejects.toMatchObject({ code, message: expect.stringMatching(message) })
  })
})

// A stand-in: this Ceph issues no session tokens, and has one region.
describe('against a plain HTTP server', () => {
  const credentials = { accessKeyId: 'id', secretAccessKey: 'secret', sessionToken: 't0ken' }

  test('a session token is sent and signed', async () => {
    const origin = await startOrigin(Buffer.from('x'))
    await textOf({ endpoint: origin.url, bucket: 'b', key: 'a', region: 'auto', credentials })
    expect(origin.requests[0].headers).toMatchObject({
      'x-amz-security-token': 't0ken',
      authorization: expect.stringMatching(/\/auto\/s3\/.*SignedHeaders=[^,]*x-amz-security-token/),
    })
  })

  test('a wrong clock is a failure, and not a refusal', async () => {
    const intercept = (_, res) =>
      res.writeHead(403).end('<Error><Code>RequestTimeTooSkewed</Code></Error>')
    const { url: endpoint } = await startOrigin(Buffer.alloc(0), { intercept })
    await expect(textOf({ endpoint, bucket: 'b', key: 'a', credentials })).rejects.toMatchObject({
      code: 'origin_failed',
    })
  })

  test.each([
    [
      301,
      '<Error><Code>PermanentRedirect</Code></Error>',
      /check the region; the bucket is in eu-west-1\)$/,
    ],
    [
      400,
      '<Error><Code>ExpiredToken</Code><Token-0>t0ken</Token-0></Error>',
      /token has expired\)$/,
    ],
    [400, '<<not xml', /answered 400.*the bucket is in eu-west-1$/],
  ])('%i %s is explained', async (status, body, message) => {
    const intercept = (_, res) =>
      res.writeHead(status, { 'x-amz-bucket-region': 'eu-west-1' }).end(body)
    const { url: endpoint } = await startOrigin(Buffer.alloc(0), { intercept })
    await expect(textOf({ endpoint, bucket: 'b', key: 'a', credentials })).rejects.toThrow(message)
  })

  test.each([
    ['<Code>AuthorizationHeaderMalformed</Code><Region>eu-west-1</Region>', 'eu-west-1'],
    [
      "<Code>AuthorizationHeaderMalformed</Code><Message>expecting 'sa-east-1'</Message>",
      'sa-east-1',
    ],
    [
      '<Code>IllegalLocationConstraintException</Code><Message>The af-south-1 location constraint</Message>',
      'af-south-1',
    ],
    [
      '<Code>PermanentRedirect</Code><Endpoint>b.s3-us-west-2.amazonaws.com</Endpoint>',
      'us-west-2',
    ],
    ['<Code>PermanentRedirect</Code><Endpoint>b.s3.amazonaws.com</Endpoint>', 'us-east-1'],
  ])('%s names the region', async (error, region) => {
    const intercept = (_, res) => res.writeHead(400).end(`<Error>${error}</Error>`)
    const { url: endpoint } = await startOrigin(Buffer.alloc(0), { intercept })
    await expect(
      textOf({ endpoint, bucket: 'b', key: 'a', region: 'ca-central-1', credentials }),
    ).rejects.toThrow(`the bucket is in ${region}`)
  })

  test('RequestTimeout is tried again', async () => {
    const origin = await startOrigin(Buffer.from('x'), {
      intercept: (_, res) =>
        origin.requests.length === 1 &&
        res.writeHead(400).end('<Error><Code>RequestTimeout</Code></Error>'),
    })
    expect(await textOf({ endpoint: origin.url, bucket: 'b', key: 'a', credentials })).toBe('x')
  })
})

test.each([
  [{ bucket: 'films' }, 'https://films.s3.us-east-1.amazonaws.com', '/a%20b'],
  [
    { bucket: 'my.films', region: 'eu-west-1' },
    'https://s3.eu-west-1.amazonaws.com',
    '/my.films/a%20b',
  ],
  [
    { bucket: 'films', endpoint: 'https://r2.example/s3/' },
    'https://r2.example',
    '/s3/films/a%20b',
  ],
])('%j is addressed rightly', async (options, origin, path) => {
  const address = JSON.parse(await s3Source({ ...options, key: 'a b' }).cacheKey())
  expect(address.slice(0, 2)).toEqual([origin, path])
})

test('the cache key tells session tokens and dispatchers apart', async () => {
  const credentials = { accessKeyId: 'a', secretAccessKey: 'b' }
  const keys = [
    { credentials },
    { credentials: { ...credentials, sessionToken: 'c' } },
    { credentials, dispatcher: new Agent() },
  ].map((options) => s3Source({ bucket: 'films', key: 'a.mp4', ...options }).cacheKey())
  expect(new Set(await Promise.all(keys)).size).toBe(keys.length)
})

test('the cache key does not wait for ever for credentials', async () => {
  const credentials = () => new Promise(() => {})
  const source = s3Source({ bucket: 'films', key: 'a', credentials, timeout: 0.01 })
  await expect(source.cacheKey()).rejects.toMatchObject({ code: 'origin_timeout' })
})

test.each([{ forcePathStyle: true }, { pathStyle: 'no' }])('the options %j throw', (options) => {
  expect(() => s3Source({ bucket: 'films', key: 'a', ...options })).toThrow(Object.keys(options)[0])
})
