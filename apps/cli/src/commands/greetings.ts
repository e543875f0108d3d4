// What a server says once it listens. Programs read the URL from the end of the `Serving` line.
import { join } from 'node:path'
import { optionsFromEnv, VideoStream } from '@vs/core'
import { renderUnicodeCompact } from 'uqr'
import type { Address, ServerFlags } from '../flags/server-flags'
import { isEveryAddress, isLoopback, networkHosts, urlOf } from '../server/addresses'
import type { Greeting } from '../site/serve-site'
import { secretOf } from '../site/settings'

const DAY = 86_400
/** White on black, since a camera would not read the inverse on a light terminal. */
const [QR_COLOURS, RESET] = ['\x1b[97;40m', '\x1b[0m']

export function proxyGreeting(flags: ServerFlags): Greeting {
  return (id, address) => `Serving ${id} at ${urlFor(address, flags)}`
}

/** @param file The one file that is served, if it is one. */
export function filesGreeting(flags: ServerFlags, file: string | undefined): Greeting {
  return (id, address) =>
    [
      servingLine(id, file, urlFor(address, flags) + (file ? `/${encodeURIComponent(file)}` : '')),
      'This serves files alone. For pages to browse and watch them on, run vs play.',
    ].join('\n')
}

export function pagesGreeting(flags: ServerFlags, file: string | undefined): Greeting {
  return (id, address) => {
    const secret = secretOf(flags)
    // A person at a terminal gets a link that opens. A log must hold no token.
    const token = secret && process.stderr.isTTY ? tokenForAll(secret) : undefined
    const page = file ? `/${encodeURIComponent(file)}/watch` : ''
    const linkOn = (host: string): string =>
      urlFor({ ...address, host }, flags) + (token ? `${page || '/'}?token=${token}` : page)

    const own = isEveryAddress(address.host) ? '127.0.0.1' : address.host
    const network = networkHosts(address.host).map(linkOn)
    return [
      servingLine(id, file, linkOn(own)),
      ...network.map((link) => `On your network: ${link}`),
      network[0] && qrCodeOf(network[0]),
      isLoopback(address.host) && 'To watch on a phone or TV too, add --host 0.0.0.0.',
      network[0] && !secret && 'Anyone on the network can watch. --secret prevents that.',
      secret &&
        !token &&
        'Add ?token= to the address. "vs token / --prefix" prints one for all folders.',
    ]
      .filter(Boolean)
      .join('\n')
  }
}

function servingLine(id: string, file: string | undefined, url: string): string {
  return `Serving ${file ? join(id, file) : id} at ${url}`
}

function urlFor(address: Address, { tlsCert }: ServerFlags): string {
  return urlOf(address, tlsCert !== undefined)
}

function tokenForAll(secret: NonNullable<ReturnType<typeof secretOf>>): string {
  const { expiresIn = DAY } = optionsFromEnv().auth ?? {}
  return VideoStream.generateToken({ secret, videoId: '/', prefix: true, expiresIn })
}

function qrCodeOf(link: string): string {
  const code = renderUnicodeCompact(link, { border: 2 })
  return process.stderr.isTTY ? code.replace(/^.+$/gm, `${QR_COLOURS}$&${RESET}`) : code
}
