import type { Picture } from '@vs/playback'
import Type from 'typebox'
import type { Film } from '../../api'
import { folded } from '../library/file-names'
import type { FilmName } from './film-name'
import { askService, type OutsideReply, ServiceError, unexpected } from './outside-request'

export interface TmdbFilm extends Omit<Film, 'cover'> {
  readonly posterPath?: string
}

const maybeText = Type.Optional(Type.Union([Type.String(), Type.Null()]))
const LISTED = Type.Array(
  Type.Object({ id: Type.Integer(), title: Type.String(), original_title: maybeText }),
)
const MOVIE = Type.Object({
  title: Type.String(),
  imdb_id: maybeText,
  overview: maybeText,
  release_date: maybeText,
  poster_path: maybeText,
  vote_average: Type.Optional(Type.Number()),
})

/** The Movie Database, API version 3. */
export class Tmdb {
  readonly #key: string
  readonly #urls: { readonly tmdb: string; readonly tmdbImages: string }

  /** @param key An API key, or a read access token. */
  constructor(key: string, urls: { tmdb: string; tmdbImages: string }) {
    this.#key = key
    this.#urls = urls
  }

  async test(): Promise<string> {
    ;(await this.#get('authentication', {})).json(Type.Object({ success: Type.Literal(true) }))
    return 'TMDB accepts the key.'
  }

  async find(name: FilmName, signal: AbortSignal): Promise<TmdbFilm | undefined> {
    const tmdbId = await (name.imdbId
      ? this.#byImdbId(name.imdbId, signal)
      : this.#byTitle(name, signal))
    if (tmdbId === undefined) return undefined
    const movie = (await this.#get(`movie/${tmdbId}`, {}, signal)).json(MOVIE)
    return {
      tmdbId,
      imdbId: /^tt\d+$/.exec(movie.imdb_id ?? '')?.[0],
      title: movie.title,
      year: Number.parseInt(movie.release_date ?? '', 10) || undefined,
      overview: movie.overview || undefined,
      rating: movie.vote_average || undefined,
      posterPath: /^\/[\w-]+\.\w+$/.exec(movie.poster_path ?? '')?.[0],
    }
  }

  async poster(path: string, signal: AbortSignal): Promise<Picture> {
    const { status, bytes } = await askService('TMDB', `${this.#urls.tmdbImages}/w500${path}`, {
      signal,
    })
    const contentType = { ffd8: 'image/jpeg', '8950': 'image/png' }[bytes.toString('hex', 0, 2)]
    if (status !== 200 || !contentType) throw unexpected('TMDB', status)
    return { bytes, contentType }
  }

  async #byImdbId(imdbId: string, signal: AbortSignal): Promise<number | undefined> {
    const reply = await this.#get(`find/${imdbId}`, { external_source: 'imdb_id' }, signal)
    return reply.json(Type.Object({ movie_results: LISTED })).movie_results[0]?.id
  }

  /** With no year only the very title will do, or every home video would become some film. */
  async #byTitle({ title, year }: FilmName, signal: AbortSignal): Promise<number | undefined> {
    const reply = await this.#get(
      'search/movie',
      { query: title, ...(year && { year: `${year}` }) },
      signal,
    )
    const { results } = reply.json(Type.Object({ results: LISTED }))
    const letters = (text?: string | null): string =>
      folded(text ?? '').replace(/[^\p{L}\p{N}]/gu, '')
    const exact = results.find((one) =>
      [one.title, one.original_title].map(letters).includes(letters(title)),
    )
    if (exact || !year) return exact?.id
    // The number may be part of the title, as in "Blade Runner 2049".
    return results[0]?.id ?? this.#byTitle({ title: `${title} ${year}` }, signal)
  }

  async #get(
    path: string,
    query: Record<string, string>,
    signal?: AbortSignal,
  ): Promise<OutsideReply> {
    const isToken = this.#key.includes('.')
    const url = `${this.#urls.tmdb}/${path}?${new URLSearchParams(isToken ? query : { ...query, api_key: this.#key })}`
    const reply = await askService('TMDB', url, {
      signal,
      headers: isToken ? { authorization: `Bearer ${this.#key}` } : {},
    })
    if (reply.status === 401)
      throw new ServiceError('TMDB does not accept the key.', { isFinal: true })
    return reply
  }
}
