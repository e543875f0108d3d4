export interface FilmName {
  readonly title: string
  readonly year?: number
  readonly imdbId?: string
}

const YEAR = /(?<=\S[\s([-]+)(?:19|20)\d\d(?=$|[\s)\]-])/g
const RELEASE_WORD =
  /[\s([-](?:\d{3,4}[pi]|4k|blu-?ray|b[dr]rip|dvdrip|web-?(?:dl|rip)|hdtv|remux|[xh] ?26[45]|hevc|xvid)\b/i

/** What a name such as `The.Film.1999.1080p.BluRay`, or an admin's correction, says of a film. */
export function readFilmName(name: string): FilmName {
  const imdbId = /\btt\d{7,}\b/.exec(name)?.[0]
  const spaced = name
    .replace(/^\[[^\]]*\]/, '')
    .replace(/[._]/g, ' ')
    .trim()
  const [words = ''] = spaced.split(RELEASE_WORD)
  // The last, since a title may hold one too.
  const year = [...words.matchAll(YEAR)].at(-1)
  const title = words.slice(0, year?.index).replace(/[\s([-]+$/, '')
  return { title, year: year && Number(year[0]), imdbId }
}

export function isEpisode(name: string): boolean {
  return /(?<![a-z])s\d{1,2} ?e\d{1,3}/i.test(name)
}
