import type { Download } from '../../api'
import { Refusal } from '../refusal'
import type { Connections } from './connections'
import type { Qbittorrent } from './qbittorrent'

const WATCH_MS = 15_000

/** Watches our torrents, and has the library scanned when one finishes. */
export class Downloads {
  readonly #connections: Connections
  readonly #onFinished: () => void
  readonly #finished = new Set<string>()
  readonly #timer: NodeJS.Timeout

  constructor(connections: Connections, onFinished: () => void) {
    this.#connections = connections
    this.#onFinished = onFinished
    // The downloads page says what is wrong, to whoever cares.
    this.#timer = setInterval(() => this.list().catch(() => {}), WATCH_MS).unref()
  }

  get client(): Qbittorrent {
    const client = this.#connections.client('qbittorrent')
    if (client) return client
    throw new Refusal(409, 'qBittorrent is not set up.')
  }

  async list(): Promise<Download[]> {
    const downloads = await this.client.list()
    const finished = downloads.filter(({ state }) => state === 'finished').map(({ hash }) => hash)
    if (finished.some((hash) => !this.#finished.has(hash))) this.#onFinished()
    this.#finished.clear()
    for (const hash of finished) this.#finished.add(hash)
    return downloads
  }

  async remove(hash: string): Promise<void> {
    // It may have finished since the last look, and there will be no other.
    await this.list()
    await this.client.remove(hash)
  }

  stop(): void {
    clearInterval(this.#timer)
  }
}
