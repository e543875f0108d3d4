import { setTimeout as delay } from 'node:timers/promises'
import Type, { type Static } from 'typebox'
import { askService, type OutsideReply, ServiceError, unexpected } from './outside-request'

export interface OpenSubtitlesAccount {
  readonly apiKey: string
  readonly username?: string
  readonly password?: string
}

export interface Wanted {
  readonly language: string
  readonly hash: string
  readonly size: number
  readonly fileName: string
  readonly imdbId?: string
  /** Files not to offer again. */
  readonly tried: ReadonlySet<number>
}

export class QuotaError extends ServiceError {
  readonly resetsAt: number

  constructor(resetsAt: number) {
    super(`The OpenSubtitles quota is spent until ${new Date(resetsAt).toUTCString()}.`, {
      isFinal: true,
    })
    this.resetsAt = resetsAt
  }
}

const SERVICE = 'OpenSubtitles'
// It allows five requests a second.
const GAP_MS = 220
const MOST_PAGES = 3
const DAY_MS = 86_400_000

const flag = Type.Optional(Type.Union([Type.Boolean(), Type.Null()]))
const FOUND = Type.Object({
  files: Type.Array(Type.Object({ file_id: Type.Integer() })),
  download_count: Type.Optional(Type.Number()),
  moviehash_match: flag,
  machine_translated: flag,
  foreign_parts_only: flag,
})
const PAGE = Type.Object({
  total_pages: Type.Optional(Type.Number()),
  data: Type.Array(Type.Object({ attributes: FOUND })),
})
const QUOTA = Type.Object({
  remaining: Type.Number({ maximum: 0 }),
  reset_time_utc: Type.Optional(Type.String()),
})

/** The REST API, version 1. */
export class OpenSubtitles {
  readonly #account: OpenSubtitlesAccount
  readonly #home: URL
  #session: { readonly token: string; readonly base: URL } | undefined
  /** Kept, or a wrong password would be tried once for every video. */
  #refusal: ServiceError | undefined
  #nextTurn = 0

  constructor(account: OpenSubtitlesAccount, url: string) {
    this.#account = account
    this.#home = new URL(`${url}/`)
  }

  async test(): Promise<string> {
    ;(await this.#call('subtitles?languages=en&query=test')).json(PAGE)
    return this.#account.username
      ? 'OpenSubtitles accepts the key and the account.'
      : 'OpenSubtitles accepts the key.'
  }

  /** The best file: by hash, size and IMDb id; then by file name; then by IMDb id alone. */
  async find(
    { language, hash, size, fileName, imdbId, tried }: Wanted,
    signal: AbortSignal,
  ): Promise<number | undefined> {
    const film = imdbId ? { imdb_id: imdbId.replace(/^tt0*/, '') } : undefined
    const searches = [
      { ...film, moviehash: hash, moviebytesize: `${size}` },
      { query: fileName },
      ...(film ? [film] : []),
    ]
    for (const search of searches) {
      const found = (await this.#search({ ...search, languages: language }, signal))
        // With an IMDb id, a search by hash also lists what matches only the film.
        .filter((one) => one.moviehash_match || !('moviehash' in search))
        // Several files are the discs of an old release, and none of them covers the whole film.
        .filter(({ files, foreign_parts_only }) => files.length === 1 && !foreign_parts_only)
        .sort((a, b) => merit(b) - merit(a))
      const fileId = found.map(({ files }) => files[0]?.file_id).find((id) => id && !tried.has(id))
      if (fileId) return fileId
    }
    return undefined
  }

  /** Spends one download of the quota. */
  async download(fileId: number, signal: AbortSignal): Promise<Buffer> {
    const reply = await this.#call('download', { file_id: fileId }, signal)
    if (isQuotaSpent(reply)) {
      throw new QuotaError(
        Date.parse(reply.tryJson(QUOTA)?.reset_time_utc ?? '') || Date.now() + DAY_MS,
      )
    }
    const { link } = reply.json(Type.Object({ link: Type.String({ pattern: '^https?://[^/]' }) }))
    const { status, bytes } = await askService(SERVICE, link, { signal })
    if (status !== 200) throw unexpected(SERVICE, status)
    return bytes
  }

  async #search(
    search: Record<string, string | undefined>,
    signal: AbortSignal,
  ): Promise<Static<typeof FOUND>[]> {
    const found: Static<typeof FOUND>[] = []
    for (let page = 1, pages = 1; page <= Math.min(pages, MOST_PAGES); page++) {
      // Unless they are sorted, in lower case and free of defaults, it redirects.
      const entries = Object.entries({ ...search, ...(page > 1 && { page }) }).map(
        ([name, value]): [string, string] => [name, `${value}`.toLowerCase()],
      )
      const { data, total_pages = 1 } = (
        await this.#call(`subtitles?${new URLSearchParams(entries.sort())}`, undefined, signal)
      ).json(PAGE)
      found.push(...data.map(({ attributes }) => attributes))
      pages = total_pages
    }
    return found
  }

  /** A token lasts a day. A refusal that may be for that is answered by signing in again, once. */
  async #call(path: string, body?: object, signal?: AbortSignal): Promise<OutsideReply> {
    const wasSignedIn = this.#session !== undefined
    if (this.#account.username && !wasSignedIn) await this.#signIn(signal)
    const reply = await this.#send(path, body, signal)
    if (![401, 403, 406].includes(reply.status) || isQuotaSpent(reply)) return reply
    this.#session = undefined
    if (wasSignedIn) return this.#call(path, body, signal)
    throw new ServiceError('OpenSubtitles does not accept the key, or wants an account.', {
      isFinal: true,
    })
  }

  async #signIn(signal: AbortSignal | undefined): Promise<void> {
    if (this.#refusal) throw this.#refusal
    const { username, password } = this.#account
    const reply = await this.#send('login', { username, password }, signal)
    if ([400, 401, 403].includes(reply.status)) {
      const refusal = new ServiceError(
        'OpenSubtitles does not accept the key, the name or the password.',
        { isFinal: true },
      )
      if (reply.status === 401) this.#refusal = refusal
      throw refusal
    }
    const { token, base_url: host = '' } = reply.json(
      Type.Object({ token: Type.String(), base_url: Type.Optional(Type.String()) }),
    )
    const base = new URL(this.#home)
    // Paying accounts get a host of their own. The key goes to none outside the service's domain.
    const hostname = host.replace(/:\d+$/, '')
    if (hostname === base.hostname || /^[\w-]+\.opensubtitles\.com$/.test(hostname))
      base.host = host
    this.#session = { token, base }
  }

  async #send(
    path: string,
    body: object | undefined,
    signal: AbortSignal | undefined,
  ): Promise<OutsideReply> {
    await delay(Math.max(0, this.#nextTurn - performance.now()), undefined, { signal })
    this.#nextTurn = performance.now() + GAP_MS
    const headers = {
      accept: 'application/json',
      'api-key': this.#account.apiKey,
      'user-agent': 'VideoStream v0.1.0',
      ...(body && { 'content-type': 'application/json' }),
      ...(this.#session && { authorization: `Bearer ${this.#session.token}` }),
    }
    const url = new URL(path, this.#session?.base ?? this.#home)
    return askService(SERVICE, url, {
      method: body ? 'POST' : 'GET',
      headers,
      body: JSON.stringify(body),
      signal,
    })
  }
}

/** 406 is also its answer to a bad token. Only the body tells them apart. */
function isQuotaSpent(reply: OutsideReply): boolean {
  return reply.status === 406 && reply.tryJson(QUOTA) !== undefined
}

function merit({ machine_translated, download_count = 0 }: Static<typeof FOUND>): number {
  return machine_translated ? -1 : download_count
}
