import type { JSX } from 'preact'

/** TMDB's terms ask for these very words. */
export function TmdbCredit(): JSX.Element {
  return (
    <p class="muted credit">
      This product uses the TMDB API but is not endorsed or certified by TMDB.
    </p>
  )
}
