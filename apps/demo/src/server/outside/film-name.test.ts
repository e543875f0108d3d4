import { expect, test } from 'vitest'
import { readFilmName } from './film-name'

test.for([
  ['The.Harbour.1999.1080p.BluRay.x264-GROUP', 'The Harbour', 1999],
  ['The Harbour (1999) [Director’s cut]', 'The Harbour', 1999],
  ['[Group] Harbour_Lights_720p', 'Harbour Lights'],
  ['2001.A.Long.Trip.1968.2160p', '2001 A Long Trip', 1968],
  ['Runner 2049 - 2017', 'Runner 2049', 2017],
  ['1917', '1917'],
  ['Harbour (1999) {imdb-tt0012345}', 'Harbour', 1999, 'tt0012345'],
])('%s', ([name, title, year, imdbId]) => {
  expect(readFilmName(name)).toEqual({ title, year, imdbId })
})
