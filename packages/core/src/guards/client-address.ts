import { isIP } from 'node:net'
import { type RangeRequest, readHeader } from '@vs/range'
import type { ProxyTrust } from '../options/proxy-trust'
import type { NodeRequest, StreamRequest } from '../request'

const WITH_PORT = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/

export function fromNode(req: NodeRequest, trust: ProxyTrust | undefined): StreamRequest {
  const { method, headers, url, socket } = req
  return { method, headers, url, ip: clientAddress(socket?.remoteAddress, req, trust) }
}

/** The nearest address that is not a trusted proxy's. What lies beyond it, the viewer wrote. */
export function clientAddress(
  peer: string | undefined,
  request: RangeRequest,
  trusts: ProxyTrust | undefined,
): string | undefined {
  if (!trusts) return peer
  const forwarded = readHeader(request, 'x-forwarded-for')?.split(',') ?? []
  let address = peer
  for (let hop = 0; trusts(address, hop); hop++) {
    const next = withoutPort(forwarded.pop()?.trim() ?? '')
    if (!isIP(next)) break
    address = next
  }
  return address
}

/** Some proxies append the viewer's port, and frameworks pass it on. */
export function withoutPort(address: string): string {
  return address.includes(':') ? address.replace(WITH_PORT, '$1$2') : address
}
