import { promises as dns } from 'node:dns'
import { isIP } from 'node:net'
import type { Dispatcher } from 'undici'
import { notPublic, sharedDispatcher } from './dispatchers'
import { proxyFor } from './env-proxy'
import type { NetworkPolicy, Origin } from './origin'
import { isPublicAddress } from './public-address'

/** A proxy may know these where this machine does not. None is a name on the internet. */
const LOCAL_NAME = /^[^.]+\.?$|\.(localhost|local|localdomain|internal|lan|home|corp|arpa|svc)\.?$/i

/** The dispatcher through which `url` may be asked. Rejects if it may not be asked at all. */
export async function dispatcherFor(url: URL, origin: Origin): Promise<Dispatcher> {
  const { envProxy = false } = origin
  const own = origin.dispatcher as Dispatcher | undefined
  const proxy = envProxy ? proxyFor(url, process.env) : undefined
  if (isAllowed(url, origin)) return own ?? sharedDispatcher('any', proxy)

  const host = url.hostname.replace(/^\[|\]$/g, '')
  if (isIP(host) ? !isPublicAddress(host) : envProxy && LOCAL_NAME.test(host)) throw notPublic(host)
  if (own || envProxy) {
    // We do not see a proxy connect, so looking beforehand is the best that can be done.
    const addresses = await dns.lookup(host, { all: true }).catch(() => [])
    if (!addresses.every(({ address }) => isPublicAddress(address))) throw notPublic(host)
  }
  return own ?? sharedDispatcher('public', proxy)
}

function isAllowed(url: URL, { allowPrivateNetwork, allowHosts = [] }: NetworkPolicy): boolean {
  const port = url.port || (url.protocol === 'https:' ? 443 : 80)
  const names = [url.hostname, `${url.hostname}:${port}`]
  return (
    allowPrivateNetwork === true || allowHosts.some((host) => names.includes(host.toLowerCase()))
  )
}
