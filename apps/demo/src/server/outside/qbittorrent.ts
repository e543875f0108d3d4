import Type from 'typebox'
import type { Download } from '../../api'
import { notFound, Refusal } from '../refusal'
import { randomId } from '../storage/random-id'
import { askService, type OutsideReply, ServiceError, unexpected } from './outside-request'

export interface QbittorrentAccount {
  readonly url: string
  readonly username?: string
  readonly password?: string
  /** Where downloads go. qBittorrent and the app must both see it at this path. */
  readonly folder: string
}

const SERVICE = 'qBittorrent'
// Scans skip names that begin with a dot, so no half of a file is ever indexed.
const UNFINISHED = '.unfinished'
const TORRENTS = Type.Array(
  Type.Object({
    hash: Type.String({ pattern: '^[\\da-f]+$' }),
    name: Type.String(),
    tags: Type.String(),
    state: Type.String(),
    progress: Type.Number(),
    size: Type.Number(),
    dlspeed: Type.Number(),
    content_path: Type.Optional(Type.String()),
  }),
)
// Version 5 renamed both.
const VERBS = { pause: ['stop', 'pause'], resume: ['start', 'resume'] }

/** The Web API of qBittorrent 4.5 and 5. It sees only the torrents that carry our tag. */
export class Qbittorrent {
  readonly #account: QbittorrentAccount
  readonly #tag: string
  #cookie = ''
  #signingIn: Promise<void> | undefined
  /** Kept, because a few more wrong passwords would have our address banned. */
  #refusal: ServiceError | undefined

  constructor(account: QbittorrentAccount, tag: string) {
    this.#account = account
    this.#tag = tag
  }

  async test(): Promise<string> {
    const { status, bytes } = await this.#call('app/version')
    const [version] = /^v\d+\.\d+[\w.]*$/.exec(bytes.toString()) ?? []
    if (!version) throw unexpected(SERVICE, status)
    return `Connected to qBittorrent ${version}.`
  }

  async list(): Promise<Download[]> {
    const torrents = (await this.#call(`torrents/info?tag=${this.#tag}`)).json(TORRENTS)
    // A filter that it does not know gives everything.
    return torrents
      .filter(({ tags }) => tags.split(/, ?/).includes(this.#tag))
      .map(({ hash, name, state, progress, size, dlspeed, content_path = '' }) => ({
        hash,
        name,
        progress,
        size,
        speed: dlspeed,
        state: stateOf(state, progress, content_path),
      }))
  }

  /** @param torrent A magnet link, or the bytes of a .torrent file. */
  async add(torrent: string | Uint8Array<ArrayBuffer>): Promise<void> {
    const { folder } = this.#account
    const form = new FormData()
    if (typeof torrent === 'string') form.set('urls', torrent)
    else
      form.set(
        'torrents',
        new Blob([torrent], { type: 'application/x-bittorrent' }),
        'added.torrent',
      )
    // A folder for each, since qBittorrent takes over any file that has a name from the torrent.
    const own = randomId(4)
    const places = {
      savepath: `${folder}/${own}`,
      downloadPath: `${folder}/${UNFINISHED}/${own}`,
      useDownloadPath: 'true',
      autoTMM: 'false',
    }
    for (const [name, value] of Object.entries({ ...places, tags: this.#tag }))
      form.set(name, value)

    const { status, bytes } = await this.#call('torrents/add', form)
    if ([409, 415].includes(status) || bytes.toString() === 'Fails.') {
      throw new Refusal(400, 'qBittorrent has that torrent already, or cannot read it.')
    }
    if (status >= 300) throw unexpected(SERVICE, status)
  }

  async switch(hash: string, action: keyof typeof VERBS): Promise<void> {
    await this.#own(hash)
    let status = 404
    for (const verb of VERBS[action]) {
      if (status === 404)
        ({ status } = await this.#call(`torrents/${verb}`, new URLSearchParams({ hashes: hash })))
    }
    if (status >= 300) throw unexpected(SERVICE, status)
  }

  /** Files that have finished stay in the library. */
  async remove(hash: string): Promise<void> {
    const { state, progress } = await this.#own(hash)
    const deleteFiles = `${progress < 1 && (state === 'downloading' || state === 'paused')}`
    const { status } = await this.#call(
      'torrents/delete',
      new URLSearchParams({ hashes: hash, deleteFiles }),
    )
    if (status >= 300) throw unexpected(SERVICE, status)
  }

  async #own(hash: string): Promise<Download> {
    const download = (await this.list()).find((one) => one.hash === hash)
    if (download) return download
    throw notFound()
  }

  async #call(path: string, body?: FormData | URLSearchParams): Promise<OutsideReply> {
    if (this.#refusal) throw this.#refusal
    const cookie = this.#cookie
    const reply = await this.#send(path, body)
    if (reply.status !== 403 && reply.status !== 401) return reply
    // One sign-in serves all that were refused. A second would be answered with no cookie.
    if (cookie === this.#cookie) {
      this.#signingIn ??= this.#signIn().finally(() => {
        this.#signingIn = undefined
      })
    }
    await this.#signingIn
    return this.#send(path, body)
  }

  async #signIn(): Promise<void> {
    const { username = '', password = '' } = this.#account
    const { status, headers, bytes } = await this.#send(
      'auth/login',
      new URLSearchParams({ username, password }),
    )
    if (status === 401 || status === 403 || bytes.toString() === 'Fails.') {
      this.#refusal = new ServiceError('qBittorrent does not accept the name or the password.')
      throw this.#refusal
    }
    // Its name depends on the version.
    this.#cookie = headers
      .getSetCookie()
      .map((cookie) => cookie.split(';')[0])
      .join('; ')
  }

  #send(path: string, body: FormData | URLSearchParams | undefined): Promise<OutsideReply> {
    const url = `${this.#account.url.replace(/\/+$/, '')}/api/v2/${path}`
    return askService(SERVICE, url, {
      method: body ? 'POST' : 'GET',
      body,
      headers: { cookie: this.#cookie },
    })
  }
}

function stateOf(state: string, progress: number, path: string): Download['state'] {
  if (state === 'error' || state === 'missingFiles') return 'failed'
  if (/^(checking|moving)/.test(state)) return 'checking'
  // A scan would find nothing until it has been moved.
  if (progress === 1) return path.split(/[\\/]/).includes(UNFINISHED) ? 'checking' : 'finished'
  return /^(paused|stopped)/.test(state) ? 'paused' : 'downloading'
}
