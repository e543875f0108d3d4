import type { NodeRequest, NodeResponse } from '@vs/core'
import type { Address } from '../flags/server-flags'
import { listen, urlOf } from '../server/addresses'
import { Listener } from '../server/listener'
import type { Reading } from './meter'
import { Totals } from './totals'

export interface Measured {
  readonly isStopping: boolean
  /** One from each process that is serving. */
  read(): Promise<Reading[]>
}

/** Answers `/health` and `/metrics` on a port of their own, so that no viewer reaches them. */
export async function serveMetrics(
  address: Address,
  measured: Measured,
): Promise<{ readonly url: string; close(): void }> {
  const totals = new Totals()

  async function answer(req: NodeRequest, res: NodeResponse): Promise<void> {
    const [path] = `${req.url}`.split('?')
    if (path !== '/health' && path !== '/metrics')
      return send(res, 404, 'Ask /health or /metrics.\n')
    const readings = await measured.read()
    totals.add(readings)
    const { registry } = totals
    if (path === '/metrics') return send(res, 200, await registry.metrics(), registry.contentType)
    if (measured.isStopping) return send(res, 503, 'stopping\n')
    return readings.length > 0 ? send(res, 200, 'ok\n') : send(res, 503, 'no worker answers\n')
  }

  const listener = new Listener((req, res) => void answer(req, res))
  const bound = await listen(listener.server, address, { host: '--metrics', port: '--metrics' })
  return { url: urlOf(bound, false), close: () => listener.halt() }
}

function send(res: NodeResponse, status: number, body: string, type = 'text/plain'): void {
  res.writeHead(status, { 'content-type': type, 'cache-control': 'no-store' })
  res.end(body)
}
