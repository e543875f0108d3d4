// Stand-ins for TMDB and OpenSubtitles, which tests cannot reach. They give the documented answers.
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { listen } from 'vs-test-kit'

export const KEY = 'the-secret-key'
export const RESET = '2099-01-02T03:04:05.000Z'
// One grey pixel.
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==',
  'base64',
)
const FILMS = [
  {
    id: 1,
    title: 'The Harbour',
    imdb_id: 'tt0012345',
    release_date: '1999-05-01',
    overview: 'Boats <b>wait</b>.',
    vote_average: 7.25,
    poster_path: '/one.png',
  },
  {
    id: 2,
    title: 'Harbour Lights',
    imdb_id: 'tt7654321',
    release_date: '',
    overview: null,
    vote_average: 0,
    poster_path: null,
  },
]

export const found = (fileId, more) => ({
  attributes: { files: [{ file_id: fileId }], download_count: 1, ...more },
})

/** `script` holds what a test changes: `search(query)`, `quota`, `token`, and `fault(url, res)`. */
export async function startOutside(script = {}) {
  const state = Object.assign(script, { quota: 99, token: 'first', requests: [], ...script })
  const serve = (name) => listen(createServer((req, res) => answer(name, req, res)))

  async function answer(server, req, res) {
    const url = new URL(req.url, home)
    const query = Object.fromEntries(url.searchParams)
    const body = req.method === 'POST' ? await json(req) : undefined
    state.requests.push({ server, path: url.pathname, search: url.search, headers: req.headers })
    if (state.fault?.(url, res)) return
    const [status, reply, headers] = url.pathname.startsWith('/3/')
      ? tmdb(url, query, req)
      : others(url, query, req, body)
    res.writeHead(status, headers).end(Buffer.isBuffer(reply) ? reply : JSON.stringify(reply))
  }

  function tmdb({ pathname }, query, { headers }) {
    if (query.api_key !== KEY && headers.authorization !== `Bearer a.${KEY}`)
      return [401, { status_code: 7, success: false }]
    const [, , route, id] = pathname.split('/')
    const matches = ({ title, release_date }) =>
      title.includes(query.query) && release_date.startsWith(query.year ?? '')
    if (route === 'search') return [200, { page: 1, results: FILMS.filter(matches) }]
    if (route === 'find')
      return [200, { movie_results: FILMS.filter(({ imdb_id }) => imdb_id === id) }]
    return [200, route === 'movie' ? FILMS[id - 1] : { success: true }]
  }

  function others({ pathname, search }, query, { headers }, body) {
    if (pathname === '/images/w500/one.png') return [200, PNG]
    if (pathname.startsWith('/files/')) {
      return [
        200,
        Buffer.from(
          `1\r\n00:00:00,000 --> 00:00:19,000\r\nCaf\xe9 num\xe9ro ${pathname.slice(7)}\r\n`,
          'latin1',
        ),
      ]
    }
    if (headers['api-key'] !== KEY || !/^\w+ v\d/.test(headers['user-agent']))
      return [403, { message: `Bad key ${headers['api-key']}` }]
    if (pathname === '/api/v1/login') {
      return body.password === 'right'
        ? [200, { token: state.token, base_url: new URL(vip).host }]
        : [401, {}]
    }
    if (pathname === '/api/v1/subtitles') {
      const tidy = `?${new URLSearchParams(
        Object.entries(query)
          .map(([name, value]) => [name, value.toLowerCase().replace(/^tt0*/, '')])
          .sort(),
      )}`
      return tidy === search
        ? [200, { total_pages: 1, data: [], ...state.search?.(query) }]
        : [301, {}, { location: pathname + tidy }]
    }
    if (headers.authorization && headers.authorization !== `Bearer ${state.token}`)
      return [406, { message: 'invalid token' }]
    if (state.quota-- <= 0) return [406, { remaining: -1, reset_time_utc: RESET }]
    return [200, { link: `${vip}/files/${body.file_id}`, remaining: state.quota }]
  }

  const [home, vip] = [await serve('home'), await serve('vip')]
  return Object.assign(state, {
    vip,
    urls: { tmdb: `${home}/3`, tmdbImages: `${home}/images`, openSubtitles: `${home}/api/v1` },
  })
}
