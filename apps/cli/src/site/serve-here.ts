import { once } from 'node:events'
import { mkdirSync, rmSync } from 'node:fs'
import type { ServerFlags } from '../flags/server-flags'
import { isLoopback, listen } from '../server/addresses'
import { certificateFilesOf, followRenewals, readCertificate } from '../server/certificate'
import { foreignNameGuard } from '../server/host-names'
import { type Handler, Listener } from '../server/listener'
import type { Assignment } from '../workers/messages'
import { relaySocketIn } from '../workers/relay'
import type { Running } from '../workers/running'
import { assemble, type Workshop } from './assemble'
import type { Site } from './site'

/** Serves the site in this process, alone or as one of the workers. */
export async function serveHere(
  site: Site,
  flags: ServerFlags,
  assignment?: Assignment,
): Promise<Running> {
  const releases: (() => unknown)[] = []
  async function release(): Promise<void> {
    for (const step of releases.toReversed()) await step()
  }
  try {
    const running = await open(site, flags, {
      assignment,
      tell: assignment?.isLeader === false ? (): void => {} : console.error,
      atEnd: (step) => releases.push(step),
    })
    return Object.assign(running, { ended: running.ended.then(release) })
  } catch (error) {
    await release()
    throw error
  }
}

async function open(site: Site, flags: ServerFlags, workshop: Workshop): Promise<Running> {
  const { assignment, tell } = workshop
  const files = certificateFilesOf(flags)
  const certificate = files && (await readCertificate(files))
  const { handler, relayHandler, meter, id } = await assemble(site, flags, workshop)
  const relay = relayHandler && assignment && (await openRelay(relayHandler, assignment))
  workshop.atEnd(() => relay?.halt())

  let refusesName: ReturnType<typeof foreignNameGuard> | undefined
  const listener = new Listener(
    (req, res) => refusesName?.(req, res) || handler(req, res),
    certificate,
  )
  const port = assignment?.port ?? flags.port
  const address = await listen(listener.server, { host: flags.host, port })
  const { serverNames } = site.index ?? {}
  if (serverNames && (isLoopback(address.host) || serverNames.length > 0)) {
    refusesName = foreignNameGuard(serverNames)
  }
  if (files && certificate) followRenewals(files, certificate, (next) => listener.renew(next), tell)

  const listeners = relay ? [listener, relay] : [listener]
  return {
    id,
    address,
    ended: Promise.all(listeners.map(({ closed }) => closed)).then(() => {}),
    get isStopping(): boolean {
      return !listener.server.listening
    },
    read: async () => (meter ? [meter.read()] : []),
    drain(): void {
      for (const one of listeners) one.drain()
    },
    halt(): void {
      for (const one of listeners) one.halt()
    },
  }
}

async function openRelay(handler: Handler, { folder }: Assignment): Promise<Listener> {
  const relay = new Listener(handler)
  const path = relaySocketIn(folder)
  // The system may have cleared its temporary files since the server started.
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  // A leader that was killed has left its socket behind.
  if (process.platform !== 'win32') rmSync(path, { force: true })
  await once(relay.server.listen({ path, exclusive: true }), 'listening')
  return relay
}
