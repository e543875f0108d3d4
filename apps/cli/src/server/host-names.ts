import { isIP } from 'node:net'
import { hostname } from 'node:os'
import type { NodeRequest, NodeResponse } from '@vs/core'

const REFUSAL = 'This server does not go by that name. Start it with --server-name to add one.\n'

/**
 * Any site can point a name of its own at this machine, and would then read the answers as its
 * own. No site can be an address or a local name. The function is true if it has refused.
 */
export function foreignNameGuard(
  more: readonly string[],
): (req: NodeRequest, res: NodeResponse) => boolean {
  const own = hostname().toLowerCase()
  const names = ['localhost', own, `${own}.local`, ...more]
  return ({ headers }, res) => {
    const host = `${headers[':authority'] ?? headers.host ?? 'localhost'}`.toLowerCase()
    const name = host.replace(/\.?(:\d*)?$/, '').replace(/^\[(.*)\]$/, '$1')
    if (isIP(name) || names.includes(name) || name.endsWith('.localhost')) return false
    res.writeHead(421, { 'content-type': 'text/plain; charset=utf-8' })
    res.end(REFUSAL)
    return true
  }
}
