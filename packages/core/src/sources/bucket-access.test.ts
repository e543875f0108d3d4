import { join } from 'node:path'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { startOrigin, tempFolder } from 'vs-test-kit'
import { VideoStream } from '..'

// Plain servers on loopback stand in for S3 and for the services that hand out roles.

afterEach(() => vi.unstubAllEnvs())

const HOME = {
  config: '[default]\nregion=eu-west-1\n[profile work]\nregion=sa-east-1\n',
  credentials: ['default', 'work']
    .map((name) => `[${name}]\naws_access_key_id=${name}\naws_secret_access_key=s\n`)
    .join(''),
}

async function mountWith(variables, files = {}) {
  const [bucket, home] = [await startOrigin(Buffer.from('film')), tempFolder(files)]
  for (const name of Object.keys(process.env)) if (/^AWS_/.test(name)) vi.stubEnv(name, undefined)
  for (const [name, value] of Object.entries({
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_CONFIG_FILE: join(home, 'config'),
    AWS_SHARED_CREDENTIALS_FILE: join(home, 'credentials'),
    AWS_ENDPOINT_URL: bucket.url,
    ...variables,
  })) {
    vi.stubEnv(name, value)
  }
  const videos = new VideoStream({ cache: { enabled: false } })
  const mount = videos.mount('s3://films')
  /** The key and the region of a request's signature. */
  async function signer() {
    expect(await (await mount.stream({ url: '/a.mp4', headers: {} })).text()).toBe('film')
    const { authorization = '' } = bucket.requests.at(-1).headers
    return /Credential=(\w+)\/\d+\/([\w-]+)/.exec(authorization)?.slice(1).join(' ')
  }
  return { mount, bucket, signer }
}

/** Each answer has a new key, which lasts for an hour. */
function startRoleService() {
  let issued = 0
  return startOrigin(Buffer.alloc(0), {
    intercept({ url }, res) {
      if (!url.endsWith('/role')) return res.end('role')
      const Expiration = new Date(Date.now() + 3_600_000)
      const key = { AccessKeyId: `role${++issued}`, SecretAccessKey: 's', Token: 't' }
      return res.end(JSON.stringify({ ...key, Expiration }))
    },
  })
}

test.each([
  [{}, 'default eu-west-1'],
  [{ AWS_PROFILE: 'work' }, 'work sa-east-1'],
  [{ AWS_PROFILE: 'work', AWS_REGION: 'ca-west-1' }, 'work ca-west-1'],
  [{ AWS_PROFILE: 'work', AWS_ACCESS_KEY_ID: 'own', AWS_SECRET_ACCESS_KEY: 's' }, 'own sa-east-1'],
])('with %j, requests are signed by %s', async (variables, expected) => {
  const { mount, signer } = await mountWith(variables, HOME)
  expect([await mount.warmUp(), await signer()]).toEqual([[], expected])
})

test.each([
  ['a container', (url) => ({ AWS_CONTAINER_CREDENTIALS_FULL_URI: `${url}/role` })],
  [
    'an instance',
    (url) => ({ AWS_EC2_METADATA_SERVICE_ENDPOINT: url, AWS_EC2_METADATA_DISABLED: 'false' }),
  ],
])('the role of %s is remembered, and renewed before it ends', async (_, variablesFor) => {
  const { signer } = await mountWith(variablesFor((await startRoleService()).url))
  expect([await signer(), await signer()]).toEqual(Array(2).fill('role1 us-east-1'))
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 3_500_000 })
  onTestFinished(() => vi.useRealTimers())
  await expect.poll(signer).toBe('role2 us-east-1')
})

test.each([
  [{}, /unsigned.*no AWS credentials were found/],
  [{ AWS_PROFILE: 'wrok' }, /unsigned.*no AWS profile "wrok"/],
])('with %j, a public bucket works and the mount says why it is unsigned', async (env, notice) => {
  const { mount, signer } = await mountWith(env)
  expect(await mount.warmUp()).toEqual([expect.stringMatching(notice)])
  expect(await signer()).toBeUndefined()
})

test('a bucket that does not exist is a fault of the configuration', async () => {
  const { mount, bucket } = await mountWith({})
  bucket.intercept = (_, res) => res.writeHead(404).end('<Error><Code>NoSuchBucket</Code></Error>')
  const response = await mount.stream({ url: '/a.mp4', headers: {} })
  expect([response.status, await response.text()]).toEqual([
    500,
    expect.stringContaining('invalid_config'),
  ])
})
