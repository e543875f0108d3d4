import { once } from 'node:events'
import { type AddressInfo, createServer, type Server } from 'node:net'
import { networkInterfaces } from 'node:os'
import type { Address } from '../flags/server-flags'
import { UsageError } from '../usage-error'

// Node's own 511 drops connections when a crowd arrives at once. The kernel caps it in any case.
const BACKLOG = 4096
/** Networks of containers, virtual machines and tunnels, which a phone is not on. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vboxnet|vEthernet|u?tun|bridge|cni|podman)/i

/** @param flags The ones to name if the address is of no use. */
export async function listen(
  server: Server,
  { host, port }: Address,
  flags = { host: '--host', port: '--port' },
): Promise<Address> {
  try {
    await once(server.listen({ host, port, backlog: BACKLOG }), 'listening')
  } catch (error) {
    throw new UsageError(explain(error as NodeJS.ErrnoException, { host, port }, flags))
  }
  server.on('error', (error) => console.error(`Could not accept a connection: ${error.message}`))
  const bound = server.address() as AddressInfo
  return { host: bound.address, port: bound.port }
}

/** Listens for a moment, to learn whether the address is free and which port 0 stands for. */
export async function tryAddress(address: Address): Promise<Address> {
  const server = createServer((socket) => socket.destroy())
  const bound = await listen(server, address)
  await once(server.close(), 'close')
  return bound
}

export function urlOf({ host, port }: Address, isSecure: boolean): string {
  return `http${isSecure ? 's' : ''}://${host.includes(':') ? `[${host}]` : host}:${port}`
}

export function isLoopback(host: string): boolean {
  return /^(::1$|(::ffff:)?127\.)/.test(host)
}

export function isEveryAddress(host: string): boolean {
  return host === '0.0.0.0' || host === '::'
}

/** The addresses under which other machines may reach a server on `host`, the likeliest first. */
export function networkHosts(host: string): string[] {
  if (!isEveryAddress(host)) return isLoopback(host) ? [] : [host]
  return Object.entries(networkInterfaces())
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses]) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address)
}

function explain(
  error: NodeJS.ErrnoException,
  { host, port }: Address,
  flags: Record<keyof Address, string>,
): string {
  switch (error.code) {
    case 'EADDRINUSE':
      return `port ${port} is already in use on ${host}; choose another with ${flags.port}`
    case 'EACCES':
      return `no permission to listen on port ${port}; choose one above 1023 with ${flags.port}`
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `"${host}" is not an address of this machine; choose another with ${flags.host}`
    default:
      return `cannot listen on ${host}:${port}: ${error.message}`
  }
}
