import type { ServiceName, ServiceStatus } from '../../api'
import type { Config } from '../config'
import { Refusal } from '../refusal'
import { randomId } from '../storage/random-id'
import type { Settings } from '../storage/settings'
import { OpenSubtitles } from './open-subtitles'
import { Qbittorrent } from './qbittorrent'
import { Tmdb } from './tmdb'

type Values = Readonly<Record<string, string>>

interface Clients {
  tmdb: Tmdb
  openSubtitles: OpenSubtitles
  qbittorrent: Qbittorrent
}

const KEY = /^[\w.-]+$/
const OPTIONAL = /^/

/** Each service's fields, with what a value must look like and how to say so. */
const FIELDS: Record<ServiceName, Record<string, [pattern: RegExp, complaint?: string]>> = {
  tmdb: { apiKey: [KEY, 'Give the API key or the read access token.'] },
  openSubtitles: {
    apiKey: [KEY, 'Give the API key.'],
    username: [OPTIONAL],
    password: [OPTIONAL],
    languages: [
      /^[a-z]{2}(-[a-z]{2})?([\s,]+[a-z]{2}(-[a-z]{2})?)*$/i,
      'Give languages as codes, such as en, pt-BR.',
    ],
  },
  qbittorrent: {
    url: [
      /^https?:\/\/(\[[\da-f:]+\]|[\w.-]+)(:\d{1,5})?(\/[\w./-]*)?$/i,
      'Give the Web UI’s address, such as http://127.0.0.1:8080.',
    ],
    username: [OPTIONAL],
    password: [OPTIONAL],
    folder: [/^(\/|[a-z]:[\\/])/i, 'Give the full path of a folder for the downloads.'],
  },
}
const SECRETS = new Set(['apiKey', 'password'])

/** The settings of the outside services, and a client for each one that is set up. */
export class Connections {
  readonly #settings: Settings
  readonly #urls: Config['serviceUrls']
  readonly #clients: Partial<Clients> = {}

  constructor(settings: Settings, urls: Config['serviceUrls']) {
    this.#settings = settings
    this.#urls = urls
  }

  /** Undefined while the service is off. */
  client<Name extends ServiceName>(name: Name): Clients[Name] | undefined {
    const values = this.#stored(name)
    this.#clients[name] ??= values && this.create(name, values)
    return this.#clients[name]
  }

  get languages(): string[] {
    return Intl.getCanonicalLocales(this.#stored('openSubtitles')?.languages?.split(/[\s,]+/))
  }

  /** For the browser: secrets are only named. */
  status(name: ServiceName): ServiceStatus {
    const entries = Object.entries(this.#stored(name) ?? {})
    return {
      isOn: entries.length > 0,
      values: Object.fromEntries(entries.filter(([field]) => !SECRETS.has(field))),
      secrets: entries
        .filter(([field, value]) => SECRETS.has(field) && value)
        .map(([field]) => field),
    }
  }

  /** Checks a form's values. A secret that is left blank is kept, unless it would go to a new address. */
  complete(name: ServiceName, typed: Values): Values {
    const stored = this.#stored(name)
    const kept = stored?.url === typed.url?.trim() ? stored : undefined
    const entries = Object.entries(FIELDS[name]).map(([field, [pattern, complaint]]) => {
      const given = field === 'password' ? typed[field] : typed[field]?.trim()
      const value = given || (SECRETS.has(field) && kept?.[field]) || ''
      if (!pattern.test(value) || (field === 'url' && !URL.canParse(value)))
        throw new Refusal(400, `${complaint}`)
      return [field, value]
    })
    return Object.fromEntries(entries)
  }

  /** Without values, turns the service off and forgets its secrets. */
  save(name: ServiceName, values?: Values): void {
    this.#settings.set(name, values ? JSON.stringify(values) : '')
    this.#clients[name] = undefined
  }

  create<Name extends ServiceName>(
    name: Name,
    { apiKey = '', url = '', folder = '', username, password }: Values,
  ): Clients[Name] {
    const makers: { [Each in ServiceName]: () => Clients[Each] } = {
      tmdb: () => new Tmdb(apiKey, this.#urls),
      openSubtitles: () =>
        new OpenSubtitles({ apiKey, username, password }, this.#urls.openSubtitles),
      qbittorrent: () => new Qbittorrent({ url, username, password, folder }, this.#torrentTag()),
    }
    return makers[name]()
  }

  /** This library's own, so that two of them can share one qBittorrent. */
  #torrentTag(): string {
    return (
      this.#settings.get('torrentTag') ??
      this.#settings.set('torrentTag', `videostream-${randomId(4)}`)
    )
  }

  #stored(name: ServiceName): Values | undefined {
    const json = this.#settings.get(name)
    return json ? JSON.parse(json) : undefined
  }
}
