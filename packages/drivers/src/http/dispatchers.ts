import { lookup } from 'node:dns'
import { createRequire } from 'node:module'
import type { LookupFunction } from 'node:net'
import { SourceError } from '@vs/range'
import type { Dispatcher } from 'undici'
import { lazily } from '../lazily'
import { isPublicAddress } from './public-address'

const loadUndici = lazily<typeof import('undici')>(
  () => import('undici'),
  () => createRequire(import.meta.url)('undici'),
)

/** Apart by their reach, so that a guarded request never gets a connection that an allowed one opened. */
const pools = new Map<string, Dispatcher>()

/** Loads the HTTP client now, which otherwise happens at the first request to an origin. */
export async function loadHttpClient(): Promise<void> {
  await loadUndici()
}

export async function sharedDispatcher(
  reach: 'public' | 'any',
  envProxy: boolean,
): Promise<Dispatcher> {
  const { Agent, EnvHttpProxyAgent } = await loadUndici()
  const proxies = envProxy ? proxiesIn(process.env) : undefined
  const key = JSON.stringify([reach, proxies])
  const options = reach === 'public' ? { connect: { lookup: lookUpPublic } } : {}
  // Many proxies allow CONNECT only to port 443, so plain HTTP is asked of them as it is.
  const pool =
    pools.get(key) ??
    (proxies
      ? new EnvHttpProxyAgent({ ...options, ...proxies, proxyTunnel: false })
      : new Agent(options))
  pools.set(key, pool)
  return pool
}

/** Throws a `TypeError` that names the variable, and not its value, which may hold a password. */
export function proxiesIn(env: NodeJS.ProcessEnv): { httpProxy: string; httpsProxy: string } {
  function addressIn(name: string): string {
    const given = (env[name.toLowerCase()] || env[name] || '').trim()
    const address = !given || given.includes('://') ? given : `http://${given}`
    if (!address || /^https?:$/.test(URL.parse(address)?.protocol ?? '')) return address
    throw new TypeError(`${name} must be an http:// or https:// URL`)
  }
  return { httpProxy: addressIn('HTTP_PROXY'), httpsProxy: addressIn('HTTPS_PROXY') }
}

/** Judges the very addresses that are connected to, so that DNS cannot answer twice differently. */
const lookUpPublic: LookupFunction = (hostname, options, done) => {
  lookup(hostname, { ...options, all: true }, (error, addresses) => {
    if (error) return done(error, [])
    const allowed = addresses.filter(({ address }) => isPublicAddress(address))
    const [first] = allowed
    if (!first) done(notPublic(hostname), [])
    else if (options.all) done(null, allowed)
    else done(null, first.address, first.family)
  })
}

export function notPublic(host: string): SourceError {
  return new SourceError(
    'origin_blocked',
    `${host} is not on the public internet. To allow it, use allowHosts or allowPrivateNetwork`,
  )
}
