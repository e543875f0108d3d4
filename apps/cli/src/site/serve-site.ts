import type { Address, ServerFlags } from '../flags/server-flags'
import { stopOnSignal } from '../server/shutdown'
import type { Running } from '../workers/running'
import { Supervisor } from '../workers/supervisor'
import { ownAssignment, workFor } from '../workers/worker'
import { serveHere } from './serve-here'
import { secretOf } from './settings'
import type { Site } from './site'

/** Gives the lines that tell a person what is served, and where. */
export type Greeting = (id: string, address: Address) => string

/** Serves a site as the flags, and under them the environment, describe. Ends at shutdown. */
export async function serveSite(site: Site, flags: ServerFlags, greet: Greeting): Promise<void> {
  // A log reader that has gone, as in `vs serve | head`, is no reason to drop viewers.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
  const assignment = ownAssignment()
  if (assignment) return workFor(() => serveHere(site, flags, assignment))

  const running = await start(site, flags)
  try {
    const metrics = flags.metrics && (await loadMetrics(flags.metrics, running))
    void running.ended.then(metrics?.close)
    if (metrics) console.error(`Health is on ${metrics.url}/health, and metrics on /metrics.`)
    if (secretOf(flags) && !flags.secret) {
      console.error('VIDEO_STREAM_AUTH_SECRET is set, so requests need a token.')
    }
    if (!running.isStopping) console.error(greet(running.id, running.address))
  } catch (error) {
    running.halt()
    throw error
  } finally {
    await running.ended
  }
}

async function start(site: Site, flags: ServerFlags): Promise<Running> {
  if (flags.workers === undefined) {
    const running = await serveHere(site, flags)
    stopOnSignal(running)
    return running
  }
  const supervisor = await Supervisor.create(flags)
  stopOnSignal(supervisor)
  await supervisor.start(flags.workers)
  return supervisor
}

async function loadMetrics(
  address: Address,
  running: Running,
): Promise<{ readonly url: string; close(): void }> {
  const { serveMetrics } = await import('../metrics/metrics-server')
  return serveMetrics(address, running)
}
