/**
 * Gives a new token for the player's video.
 *
 * @example
 * player.renewToken = async () => (await fetch('/api/token')).text()
 */
export type RenewToken = () => string | Promise<string>

export interface AccessOptions {
  readonly renewToken: RenewToken | undefined
  readonly withCredentials: boolean
}

/** In the query, or as a segment of the path. */
const TOKEN = /([?&/]token=)([^&/#?]+)/g
/** A token is renewed when this share of its life is left, and at most this long before its end. */
const MARGIN = { share: 0.2, mostMs: 30_000 }
const PATIENCE_MS = 15_000

/** The token of one video: it keeps that fresh, and puts the newest into every URL. */
export class Access extends EventTarget {
  /** The page's callback failed when it was last asked, as it does while a laptop wakes up. */
  isRenewalFailing = false

  readonly #src: URL
  /** Read at each use, since a page may set the callback after the source. */
  readonly #options: () => AccessOptions
  /** A URL with any other token is not ours to change. */
  readonly #earlier = new Set<string>()
  #token: string | undefined
  #renewAt: number
  #renewal: Promise<boolean> | undefined

  constructor(src: URL, options: () => AccessOptions) {
    super()
    this.#src = src
    this.#options = options
    this.#token = [...src.href.matchAll(TOKEN)].at(-1)?.[2]
    const { exp, margin } = timesOf(this.#token)
    this.#renewAt = exp - margin
  }

  /** The video's URL. */
  get src(): URL {
    const src = new URL(this.sign(this.#src.href))
    if (this.#token && !src.href.includes(this.#token)) src.searchParams.set('token', this.#token)
    return src
  }

  get withCredentials(): boolean {
    return this.#options().withCredentials
  }

  sign(url: string): string {
    return url.replace(TOKEN, (whole, name: string, token: string) =>
      this.#earlier.has(token) ? name + this.#token : whole,
    )
  }

  /** Renews a token that is about to expire. No timer does, so a paused player asks for nothing. */
  async keepFresh(): Promise<void> {
    if (this.#renewal || Date.now() >= this.#renewAt) await this.renew()
  }

  /** False if there is no new token to be had. Otherwise it has emitted `renewed`. */
  renew(): Promise<boolean> {
    this.#renewal ??= this.#askPage().finally(() => {
      this.#renewal = undefined
    })
    return this.#renewal
  }

  async fetch(url: string, init: RequestInit): Promise<Response> {
    await this.keepFresh()
    const credentials = this.withCredentials ? 'include' : 'same-origin'
    return fetch(this.sign(url), { credentials, ...init })
  }

  async #askPage(): Promise<boolean> {
    const { renewToken } = this.#options()
    if (!renewToken) return false
    // The old token may hold for a while yet. When it does not, the refusal brings us back here.
    this.#renewAt = Infinity
    const token = await tokenFrom(renewToken).catch(reportError)
    this.isRenewalFailing = !token
    if (!token || token === this.#token) return false

    if (this.#token) this.#earlier.add(this.#token)
    this.#token = token
    // By its life and not its end, since this device's clock may be wrong.
    const { exp, iat, margin } = timesOf(token)
    this.#renewAt = Date.now() + exp - iat - margin
    this.dispatchEvent(new Event('renewed'))
    return true
  }
}

async function tokenFrom(renewToken: RenewToken): Promise<string> {
  const silence = new Promise((_, reject) => {
    setTimeout(() => reject(new Error('renewToken gave no answer')), PATIENCE_MS)
  })
  const token: unknown = await Promise.race([renewToken(), silence])
  if (typeof token === 'string' && /^[^\s/?]+$/.test(token.trim())) {
    return encodeURIComponent(token.trim())
  }
  throw new TypeError('renewToken must give the token alone, as a string')
}

/** In milliseconds. A token that is no JWT is used until it is refused. */
function timesOf(token = ''): { exp: number; iat: number; margin: number } {
  const { exp = Infinity, iat = Date.now() / 1000 } = claimsOf(token)
  const margin = Math.min(MARGIN.mostMs, Math.max(0, exp - iat) * 1000 * MARGIN.share)
  return { exp: exp * 1000, iat: iat * 1000, margin }
}

function claimsOf(token: string): { exp?: number; iat?: number } {
  const payload = token.split('.')[1] ?? ''
  try {
    return Object(JSON.parse(atob(payload.replaceAll('-', '+').replaceAll('_', '/'))))
  } catch {
    return {}
  }
}
