import { parse } from 'node:path'
import type { Film } from '../../api'
import type { Catalog, Media } from '../library/catalog'
import { titleByName } from '../library/file-names'
import type { Pictures } from '../library/pictures'
import type { Database } from '../storage/database'
import { isEpisode, readFilmName } from './film-name'
import type { Tmdb } from './tmdb'

/** Which film each video is. */
export class Films {
  readonly #db: Database
  readonly #catalog: Catalog
  readonly #pictures: Pictures

  constructor(db: Database, catalog: Catalog, pictures: Pictures) {
    this.#db = db
    this.#catalog = catalog
    this.#pictures = pictures
  }

  of(mediaId: string): Film | undefined {
    const sql =
      'SELECT imdbId, tmdbId, title, year, overview, rating FROM films WHERE mediaId = :mediaId AND tmdbId'
    return this.#db.get(sql, { mediaId })
  }

  /** Known even without TMDB, if an admin or the file's name gives it. */
  imdbIdOf(media: Media): string | undefined {
    return readFilmName(this.#nameOf(media)).imdbId ?? this.of(media.id)?.imdbId
  }

  /** Drops the match at once. `correction` is an IMDb id or a title, or empty for no film at all. */
  correct(media: Media, correction: string): void {
    this.#db.run('INSERT OR REPLACE INTO films (mediaId, correction) VALUES (:id, :correction)', {
      ...media,
      correction,
    })
    this.#catalog.retitle(media, titleByName(media.path))
  }

  async lookUp(media: Media, tmdb: Tmdb, signal: AbortSignal): Promise<void> {
    const name = this.#nameOf(media)
    const wanted = readFilmName(name)
    if (isEpisode(name) || !(wanted.title || wanted.imdbId)) return
    const film = await tmdb.find(wanted, signal)
    // An admin may have corrected it in the meantime.
    if (!film || this.#nameOf(media) !== name) return

    this.#db.run(
      `INSERT OR REPLACE INTO films SELECT id, :correction, :imdbId, :tmdbId, :title, :year, :overview, :rating
       FROM media WHERE id = :id`,
      { ...film, id: media.id, correction: this.#correctionOf(media) },
    )
    this.#catalog.retitle(media, film.title)
    await this.#pictures.forget(media.id, 'cover')
    if (film.posterPath)
      await this.#pictures.store(media.id, 'cover', await tmdb.poster(film.posterPath, signal))
  }

  #nameOf(media: Media): string {
    return this.#correctionOf(media) ?? parse(media.path).name
  }

  #correctionOf(media: Media): string | undefined {
    return this.#db.get<{ correction?: string }>(
      'SELECT correction FROM films WHERE mediaId = :id',
      media,
    )?.correction
  }
}
