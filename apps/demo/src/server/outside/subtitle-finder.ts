import { parse } from 'node:path'
import { fileSource } from '@vs/drivers'
import type { Playback } from '@vs/playback'
import { movieHash } from '@vs/subtitles'
import type { CaptionTrack } from '../../api'
import type { Captions } from '../library/captions'
import type { Media } from '../library/catalog'
import type { Database } from '../storage/database'
import type { Settings } from '../storage/settings'
import type { Films } from './films'
import { type OpenSubtitles, QuotaError } from './open-subtitles'

interface FinderParts {
  readonly db: Database
  readonly settings: Settings
  readonly captions: Captions
  readonly films: Films
  readonly playback: Playback
}

interface Search {
  readonly client: OpenSubtitles
  readonly languages: readonly string[]
  /** Replace what was found before. That stays until something else has arrived. */
  readonly again: boolean
  readonly signal: AbortSignal
}

/** Fetches subtitles in the chosen languages that a video lacks. */
export class SubtitleFinder {
  readonly #parts: FinderParts

  constructor(parts: FinderParts) {
    this.#parts = parts
  }

  /** Undefined unless the quota is spent. */
  get quotaResetsAt(): number | undefined {
    const resetsAt = Number(this.#parts.settings.get('quotaResetsAt'))
    return resetsAt > Date.now() ? resetsAt : undefined
  }

  async find(media: Media, { client, languages, again, signal }: Search): Promise<void> {
    const { db, captions, films, playback } = this.#parts
    const present = await captions.list(media, await playback.probe(media.absolutePath), undefined)
    const missing = languages.filter(
      (language) => again || !present.some((track) => covers(track, language)),
    )
    if (missing.length === 0) return

    const content = await fileSource(media.absolutePath).open()
    const hash = await movieHash(content).finally(() => content.close())
    const video = {
      hash,
      size: media.size,
      fileName: parse(media.path).name,
      imdbId: films.imdbIdOf(media),
    }
    for (const language of missing) {
      if (this.quotaResetsAt) throw new QuotaError(this.quotaResetsAt)
      const rows = db.all<{ fileId: number }>(
        'SELECT fileId FROM triedSubtitles WHERE mediaId = :id',
        media,
      )
      const fileId = await client.find(
        { ...video, language, tried: new Set(rows.map((row) => row.fileId)) },
        signal,
      )
      if (fileId === undefined) continue
      const bytes = await client
        .download(fileId, signal)
        .catch((error: unknown) => this.#noteQuota(error))
      // Before it is read, so that a retry passes over one that turns out to be no subtitles.
      db.run('INSERT OR IGNORE INTO triedSubtitles VALUES (:id, :fileId)', { ...media, fileId })
      captions.addFound(media.id, language, fileId, bytes)
    }
  }

  #noteQuota(error: unknown): never {
    if (error instanceof QuotaError) this.#parts.settings.set('quotaResetsAt', `${error.resetsAt}`)
    throw error
  }
}

/** `en` is covered by `en-GB`, but `pt-BR` only by itself. A forced track is not the whole film. */
function covers({ language = '', label }: CaptionTrack, wanted: string): boolean {
  return (language === wanted || language.startsWith(`${wanted}-`)) && !/forced/i.test(label)
}
