import type { JSX } from 'preact'
import type { Film } from '../../api'
import { Panel } from '../ui/page'

export function FilmDetails({
  film: { tmdbId, title, year, rating, overview, cover },
}: {
  film: Film
}): JSX.Element {
  return (
    <Panel title="About the film">
      <div class="film">
        {cover && <img src={cover} alt={`The poster of ${title}`} />}
        <div class="stack">
          <p>
            <a href={`https://www.themoviedb.org/movie/${tmdbId}`} target="_blank" rel="noreferrer">
              {title}
            </a>{' '}
            {year && `(${year})`} {rating && <span class="pill">{rating.toFixed(1)} of 10</span>}
          </p>
          <p>{overview}</p>
          <TmdbCredit />
        </div>
      </div>
    </Panel>
  )
}

/** TMDB's terms ask for these very words. */
export function TmdbCredit(): JSX.Element {
  return (
    <p class="muted credit">
      This product uses the TMDB API but is not endorsed or certified by TMDB.
    </p>
  )
}
