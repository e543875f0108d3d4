import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { planResponse } from '@vs/range'
import { type Film, LARGEST_FILM } from './trace'

export interface CountingOrigin {
  readonly port: number
  /** Body bytes so far. */
  sent(): number
  contentOf(film: Film): Buffer
  close(): void
}

/** A request for this path is left open until the origin closes. */
export const UNANSWERED_PATH = '/unanswered'

export function pathOf({ id }: Film): string {
  return `/${id}.mp4`
}

/** Serves the catalogue at full speed, and counts what it sends. */
export async function startCountingOrigin(catalogue: readonly Film[]): Promise<CountingOrigin> {
  // Each film starts at its own offset, so that one cannot pass for another.
  const noise = randomBytes(LARGEST_FILM + catalogue.length)
  const contentOf = ({ id, size }: Film): Buffer => noise.subarray(id, id + size)
  const films = new Map(catalogue.map((film) => [pathOf(film), film]))
  let sent = 0

  const server = createServer((req, res) => {
    if (req.url === UNANSWERED_PATH) return
    const film = films.get(req.url ?? '')
    if (!film) return void res.writeHead(404).end()
    const { status, headers, parts } = planResponse(req, {
      size: film.size,
      etag: `"${film.id}"`,
      contentType: 'video/mp4',
    })
    const [range] = parts
    const body =
      range && 'start' in range ? contentOf(film).subarray(range.start, range.end + 1) : undefined
    sent += body?.length ?? 0
    res.writeHead(status, headers).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    port: (server.address() as AddressInfo).port,
    sent: () => sent,
    contentOf,
    close: () => server.close().closeAllConnections(),
  }
}
