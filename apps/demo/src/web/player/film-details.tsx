import type { JSX } from 'preact'
import type { Film } from '../../api'
import { Panel } from '../ui/page'
import { TmdbCredit } from '../ui/tmdb-credit'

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
