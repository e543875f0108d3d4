import { isIP } from 'node:net'
import { type Claims, checkAddress, checkTime, checkVideo, claimsOf } from './claims'
import { seal, unseal } from './jws'
import { type Keyring, keyringOf, type Secret } from './keyring'
import { invalid } from './token-error'
import { urlWithToken } from './token-in-request'

export interface TokensOptions {
  readonly secret: Secret
  /** The life of a new token, in seconds. Default: 3600. */
  readonly expiresIn?: number
  /** Seconds by which the signer's clock may differ from ours. Default: 2. */
  readonly clockTolerance?: number
  /** Asked last, about tokens that are good in every other way. */
  readonly isRevoked?: (claims: Claims, token: string) => boolean | Promise<boolean>
}

export interface SignOptions {
  readonly videoId: string
  /** Seconds from now. Default: that of the `Tokens`. */
  readonly expiresIn?: number
  /** The token is refused until then. */
  readonly notBefore?: Date
  /** The only address that may use the token. */
  readonly ip?: string
  /** Makes `videoId` a folder, and covers all that lies under it. Default: false. */
  readonly prefix?: boolean
  /** The `jti` claim, by which `isRevoked` can know the token. */
  readonly id?: string
}

export interface SignUrlOptions extends SignOptions {
  /** `path` suits HLS, whose segments inherit a playlist's path but not its query. Default: `query`. */
  readonly tokenIn?: 'query' | 'path'
}

export interface SignedUrl {
  readonly url: string
  readonly token: string
  readonly expiresAt: Date
}

/** What a token is shown for. */
export interface Viewing {
  readonly videoId: string
  /** The viewer's address. Without it, a token that is bound to one is refused. */
  readonly ip?: string
}

const LONGEST_LIFE = 100 * 365 * 86_400
const REMEMBERED_TOKENS = 4096
const OPTIONS = ['secret', 'expiresIn', 'clockTolerance', 'isRevoked']
const SIGN_OPTIONS = ['videoId', 'expiresIn', 'notBefore', 'ip', 'prefix', 'id']

/**
 * Signs and verifies HS256 JWTs. A wrong option throws `TypeError`.
 *
 * @example
 * const tokens = new Tokens({ secret })
 * await tokens.verify(tokens.sign({ videoId: 'intro' }), { videoId: 'intro' })
 */
export class Tokens {
  readonly #keyring: Keyring
  readonly #expiresIn: number
  readonly #clockTolerance: number
  readonly #isRevoked: TokensOptions['isRevoked']
  /** A player shows one token hundreds of times, and its signature need be checked only once. */
  readonly #genuine = new Map<string, Claims>()

  constructor(options: TokensOptions) {
    checkNames('Tokens', options, OPTIONS)
    const { secret, expiresIn = 3600, clockTolerance = 2, isRevoked } = options
    this.#keyring = keyringOf(secret)
    this.#expiresIn = checkSeconds('expiresIn', expiresIn, 1, LONGEST_LIFE)
    this.#clockTolerance = checkSeconds('clockTolerance', clockTolerance, 0, 300)
    need(isRevoked === undefined || typeof isRevoked === 'function', 'isRevoked', 'a function')
    this.#isRevoked = isRevoked
  }

  sign(options: SignOptions): string {
    checkNames('sign()', options, SIGN_OPTIONS)
    return seal(this.#claimsFor(options), this.#keyring[0])
  }

  /** Adds a new token to an absolute or relative URL. */
  signUrl(url: string | URL, options: SignUrlOptions): SignedUrl {
    checkNames('signUrl()', options, [...SIGN_OPTIONS, 'tokenIn'])
    const { videoId, tokenIn = 'query' } = options
    need(typeof url === 'string' || url instanceof URL, 'url', 'a string or a URL')
    need(tokenIn === 'query' || tokenIn === 'path', 'tokenIn', '"query" or "path"')
    const claims = this.#claimsFor(options)
    const token = seal(claims, this.#keyring[0])
    return {
      url: urlWithToken(`${url}`, token, { tokenIn, videoId }),
      token,
      expiresAt: new Date(claims.exp * 1000),
    }
  }

  /** Resolves with the claims if `token` admits this viewing. Otherwise rejects with a `TokenError`. */
  async verify(token: string | null | undefined, { videoId, ip }: Viewing): Promise<Claims> {
    if (!token) throw invalid('There is no token')
    if (typeof token !== 'string') throw invalid('The token is not a string')
    const claims = this.#genuine.get(token) ?? this.#authenticate(token)
    checkVideo(claims, videoId)
    checkAddress(claims, ip)
    checkTime(claims, this.#clockTolerance)
    if (this.#isRevoked && (await this.#isRevoked(claims, token))) {
      throw invalid('The token has been revoked')
    }
    return claims
  }

  #authenticate(token: string): Claims {
    const claims = claimsOf(unseal(token, this.#keyring))
    if (this.#genuine.size >= REMEMBERED_TOKENS) this.#genuine.clear()
    this.#genuine.set(token, claims)
    return claims
  }

  #claimsFor(options: SignOptions): Claims {
    const { videoId, expiresIn = this.#expiresIn, notBefore, ip, prefix = false, id } = options
    const iat = Math.floor(Date.now() / 1000)
    const exp = iat + Math.ceil(checkSeconds('expiresIn', expiresIn, 1, LONGEST_LIFE))
    const nbf = notBefore instanceof Date ? Math.floor(notBefore.getTime() / 1000) : undefined
    need(typeof videoId === 'string' && videoId !== '', 'videoId', 'a string that is not empty')
    need(notBefore === undefined || Number(nbf) < exp, 'notBefore', 'a Date before the expiry')
    need(ip === undefined || isIP(ip) !== 0, 'ip', 'an IPv4 or IPv6 address')
    need(typeof prefix === 'boolean', 'prefix', 'true or false')
    need(id === undefined || typeof id === 'string', 'id', 'a string')
    return { sub: videoId, iat, exp, nbf, ip, prefix: prefix || undefined, jti: id }
  }
}

/** A misspelt option would give a token that admits more than was meant. */
function checkNames(owner: string, options: object, known: readonly string[]): void {
  need(typeof options === 'object' && options !== null, `The options of ${owner}`, 'an object')
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown === undefined) return
  throw new TypeError(`${owner} has no option "${unknown}". It has: ${known.join(', ')}`)
}

function checkSeconds(name: string, value: number, min: number, max: number): number {
  const isInRange = typeof value === 'number' && value >= min && value <= max
  need(isInRange, name, `a number of seconds from ${min} to ${max}`)
  return value
}

function need(holds: boolean, name: string, allowed: string): void {
  if (!holds) throw new TypeError(`${name} must be ${allowed}`)
}
