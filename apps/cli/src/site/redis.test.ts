import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import {
  ask,
  formCluster,
  freePort,
  movableAddress,
  outsideProgram,
  startClusterNode,
  startRedis,
  tempFolder,
} from 'vs-test-kit'
import { vsServer } from '../../test/vs'

const PASSWORD = 'p@ss:/%word'
const ENCODED = encodeURIComponent(PASSWORD)

async function serve(redisUrl, options) {
  const limits = ['--redis', redisUrl, '--max-per-minute', '1', '--trust-proxy', '--quiet']
  const server = await vsServer(['serve', tempFolder({ 'a.mp4': 'film' }), ...limits], options)
  let clients = 0
  /** Whether new clients are limited, without repeats. There are enough to meet every shard. */
  async function areLimited() {
    const all = new Set()
    for (let count = 0; count < 20; count++) {
      const headers = { 'x-forwarded-for': `10.0.${++clients >> 8}.${clients & 255}` }
      await ask(`${server.url}/a.mp4`, { headers })
      all.add((await ask(`${server.url}/a.mp4`, { headers })).status === 429)
    }
    return [...all].sort()
  }
  /** Gives its messages about the connection. */
  async function stop() {
    server.child.kill()
    const { code, stdout, stderr } = await server.exited
    expect(code).toBe(0)
    expect(stdout + stderr).not.toMatch(/p@ss|p%40ss/)
    return stderr.match(/^(?:warning|Redis|Skipping|\[).*/gm) ?? []
  }
  return { ...server, areLimited, stop }
}

test('a cluster that starts late is used through an ACL user, and outlives its first node', async (context) => {
  const port = await freePort()
  const server = await serve(`redis://limits:${ENCODED}@127.0.0.1:${port}`)
  const rights = '~vs:limits:* +eval +evalsha +get +set +time +cluster|slots'.split(' ')
  const settings = {
    password: 'admin',
    args: ['--user', 'limits', 'on', `>${PASSWORD}`, ...rights],
  }
  const seed = await startClusterNode(context, { ...settings, port })
  const other = await startClusterNode(context, settings)
  const heir = await startClusterNode(context, settings)
  await formCluster([seed, other], [heir])
  await heir.tell('cluster', 'replicate', seed.id)
  await expect.poll(server.areLimited).toEqual([true])
  await expect.poll(() => heir.tell('role'), { interval: 100 }).toContain('connected')

  seed.child.kill('SIGKILL')
  await expect.poll(server.areLimited).toEqual([false, true])
  await heir.tell('cluster', 'failover', 'takeover')
  await expect.poll(server.areLimited).toEqual([true])

  other.child.kill('SIGSTOP')
  await expect.poll(server.areLimited).toEqual([false, true])
  expect(await server.stop()).toEqual([expect.stringContaining('ECONNREFUSED'), 'Redis is back.'])
})

test('a cluster is reached over TLS, by a name that its nodes do not announce', async (context) => {
  const cwd = tempFolder()
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=localhost -addext subjectAltName=DNS:localhost`
  execFileSync(outsideProgram(context, 'openssl'), request.split(' '), { cwd, stdio: 'pipe' })
  const [cert, key, port] = [join(cwd, 'cert'), join(cwd, 'key'), await freePort()]
  const tls = ['--tls-cert-file', cert, '--tls-key-file', key, '--tls-ca-cert-file', cert]
  const more = `--tls-port ${port} --tls-cluster yes --tls-auth-clients no --cluster-announce-ip 127.0.0.1`
  const args = [...tls, ...more.split(' ')]
  await formCluster([await startClusterNode(context, { password: PASSWORD, args })])

  const url = `REDISS://:${ENCODED}@localhost:${port}/2`
  const trusting = await serve(url, { env: { ...process.env, NODE_EXTRA_CA_CERTS: cert } })
  await expect.poll(trusting.areLimited).toEqual([true])
  expect(await trusting.stop()).toEqual([expect.stringContaining('only database 0')])
  expect(await (await serve(url)).stop()).toEqual([expect.stringContaining('self-signed')])
})

test('a silent primary is left for the one that its address leads to now', async (context) => {
  const start = () => startRedis(context, { password: PASSWORD })
  const [old, next] = [await start(), await start()]
  const address = await movableAddress(context, old)
  const server = await serve(`redis://:${ENCODED}@127.0.0.1:${address.port}/5`)
  await expect.poll(server.areLimited).toEqual([true])
  old.child.kill('SIGSTOP')
  address.leadTo(next)
  await expect.poll(server.areLimited).toEqual([true])
  expect(await next.tell('info', 'keyspace')).toMatch(/^# Keyspace\s+db5:\S+$/)
  next.child.kill('SIGSTOP')
  expect(await server.areLimited()).toEqual([false])
  expect(await server.stop()).toEqual([])
})

test('a wrong password is told of once, and is not shown', async (context) => {
  const redis = await startRedis(context, { password: 'another' })
  const server = await serve(`redis://:${ENCODED}@127.0.0.1:${redis.port}`)
  await expect.poll(() => redis.tell('acl', 'log')).toMatch(/^count\n(?!1\n)/)
  await redis.tell('acl', 'setuser', 'default', `>${PASSWORD}`)
  await server.printed(/Redis is back/)
  expect(await server.stop()).toEqual([expect.stringContaining('WRONGPASS'), 'Redis is back.'])
})
