import { promises as dns, lookup } from 'node:dns'
import { isIP, type LookupFunction } from 'node:net'
import { SourceError } from '@vs/range'
import { Agent, type Dispatcher } from 'undici'
import type { NetworkPolicy, Origin } from './origin'
import { isPublicAddress } from './public-address'

/** Judges the very addresses that are connected to, so that DNS cannot answer twice differently. */
const lookUpPublic: LookupFunction = (hostname, options, done) => {
  lookup(hostname, { ...options, all: true }, (error, addresses) => {
    if (error) return done(error, [])
    const allowed = addresses.filter(({ address }) => isPublicAddress(address))
    const [first] = allowed
    if (!first) done(refusal(hostname), [])
    else if (options.all) done(null, allowed)
    else done(null, first.address, first.family)
  })
}

// Two pools, so that a guarded request never gets a connection that an allowed one opened.
const anyAddress = new Agent()
const publicOnly = new Agent({ connect: { lookup: lookUpPublic } })

/** The dispatcher through which `url` may be asked. Rejects if it may not be asked at all. */
export async function dispatcherFor(url: URL, origin: Origin): Promise<Dispatcher> {
  const own = origin.dispatcher as Dispatcher | undefined
  if (isAllowed(url, origin)) return own ?? anyAddress

  const host = url.hostname.replace(/^\[|\]$/g, '')
  if (isIP(host) && !isPublicAddress(host)) throw refusal(host)
  if (!own) return publicOnly
  // We do not see this dispatcher connect, so looking beforehand is the best that can be done.
  const addresses = await dns.lookup(host, { all: true }).catch(() => [])
  if (!addresses.every(({ address }) => isPublicAddress(address))) throw refusal(host)
  return own
}

function isAllowed(url: URL, { allowPrivateNetwork, allowHosts = [] }: NetworkPolicy): boolean {
  const port = url.port || (url.protocol === 'https:' ? 443 : 80)
  const names = [url.hostname, `${url.hostname}:${port}`]
  return (
    allowPrivateNetwork === true || allowHosts.some((host) => names.includes(host.toLowerCase()))
  )
}

function refusal(host: string): SourceError {
  return new SourceError(
    'origin_blocked',
    `${host} is not on the public internet. To allow it, use allowHosts or allowPrivateNetwork`,
  )
}
