import type { Jobs } from '../jobs'
import type { Catalog, Media } from '../library/catalog'
import type { Database } from '../storage/database'
import type { Connections } from './connections'
import type { Films } from './films'
import type { SubtitleFinder } from './subtitle-finder'

type Kind = 'details' | 'subtitles' | 'other subtitles'

interface LookupParts {
  readonly db: Database
  readonly jobs: Jobs
  readonly catalog: Catalog
  readonly connections: Connections
  readonly films: Films
  readonly finder: SubtitleFinder
  readonly retryMs: number
}

/** The jobs that ask outside services about a video, each once. */
export class Lookups {
  readonly #parts: LookupParts

  constructor(parts: LookupParts) {
    this.#parts = parts
    const { connections, films, finder } = parts
    // Details go first, since they give the IMDb id by which subtitles are found.
    this.#define('details', 3, (media, signal) => {
      const tmdb = connections.client('tmdb')
      return tmdb && films.lookUp(media, tmdb, signal)
    })
    for (const kind of ['subtitles', 'other subtitles'] as const) {
      this.#define(kind, 4, (media, signal) => {
        const client = connections.client('openSubtitles')
        return (
          client &&
          finder.find(media, {
            client,
            languages: connections.languages,
            again: kind !== 'subtitles',
            signal,
          })
        )
      })
    }
  }

  /** For one video, or for all: a service may have been set up since they were read. */
  queueMissing(mediaId?: string): void {
    const { db, jobs, connections } = this.#parts
    const wanted = {
      details: connections.client('tmdb'),
      subtitles: connections.client('openSubtitles'),
    }
    for (const [kind, client] of Object.entries(wanted)) {
      if (!client) continue
      const videos = db.all<{ id: string }>(
        `SELECT id FROM media WHERE ${mediaId ? 'id = :mediaId' : 'isPresent'} AND kind = 'video' AND state = 'ready'
         AND folderId != 'samples' AND NOT EXISTS (SELECT 1 FROM lookups WHERE mediaId = media.id AND kind = :kind)`,
        { mediaId, kind },
      )
      db.transaction(() => {
        for (const { id } of videos) jobs.add(kind, id)
      })
    }
  }

  /** Asks again, also if that failed before. */
  repeat(kind: Kind, mediaId: string): void {
    this.#parts.jobs.restart(kind, mediaId)
  }

  /** The file has changed, or the chosen languages have. */
  forget(where: { mediaId?: string; kind?: Kind }): void {
    this.#parts.db.run(
      'DELETE FROM lookups WHERE mediaId = coalesce(:mediaId, mediaId) AND kind = coalesce(:kind, kind)',
      where,
    )
  }

  isPending(mediaId: string): boolean {
    return ['details', 'subtitles', 'other subtitles'].some((kind) =>
      this.#parts.jobs.isPending(kind, mediaId),
    )
  }

  /** @param ask Gives undefined while its service is off. */
  #define(
    kind: Kind,
    priority: number,
    ask: (media: Media, signal: AbortSignal) => Promise<void> | undefined,
  ): void {
    const { db, jobs, catalog, retryMs } = this.#parts
    async function run(mediaId: string, signal: AbortSignal): Promise<void> {
      const media = catalog.find(mediaId)
      const asking = media && ask(media, signal)
      if (!asking) return
      await asking
      db.run('INSERT OR IGNORE INTO lookups SELECT id, :kind FROM media WHERE id = :mediaId', {
        kind,
        mediaId,
      })
    }
    jobs.define(kind, { priority, retryMs, run })
  }
}
