import { isIP } from 'node:net'
import ipaddr from 'ipaddr.js'
import { invalid, TokenError } from './token-error'

/** What a token says. Times are seconds since 1970. */
export interface Claims {
  /** The video's id. */
  readonly sub: string
  readonly exp: number
  readonly nbf?: number
  /** The only address that may use the token. */
  readonly ip?: string
  /** True when `sub` is a folder, and the token covers all that lies under it. */
  readonly prefix?: boolean
  /** Others, such as `iat` and `jti`, are there for `isRevoked`. */
  readonly [claim: string]: unknown
}

// Whatever a file system or an origin might take for a parent folder, encoded or not.
const PARENT = /(^|[/\\]|%2f|%5c)(\.|%2e){2}[. ]*($|[/\\;]|%2f|%5c)/i

export function claimsOf(payload: Record<string, unknown>): Claims {
  const { sub, exp, nbf = 0, ip = '', prefix = false } = payload
  if (typeof sub !== 'string' || sub === '') throw invalid('The token needs a string as `sub`')
  if (!Number.isFinite(exp)) throw invalid('The token needs a number as `exp`')
  if (!Number.isFinite(nbf) || typeof ip !== 'string' || typeof prefix !== 'boolean') {
    throw invalid('The token’s `nbf`, `ip` or `prefix` has the wrong type')
  }
  return Object.freeze(payload) as Claims
}

export function checkVideo({ sub, prefix }: Claims, videoId: string): void {
  if (sub === videoId || (prefix && liesUnder(sub, videoId))) return
  throw invalid('The token is for another video')
}

export function checkAddress(claims: Claims, ip: string | undefined): void {
  if (claims.ip === undefined) return
  if (!ip) throw invalid('The token is bound to an address, and the viewer’s is unknown')
  if (claims.ip !== ip && !isSameAddress(claims.ip, ip)) {
    throw invalid('The token is bound to another address')
  }
}

export function checkTime({ exp, nbf = 0 }: Claims, tolerance: number): void {
  const now = Date.now() / 1000
  if (now < nbf - tolerance) throw invalid('The token is not valid yet')
  if (now >= exp + tolerance) throw new TokenError('token_expired', 'The token has expired')
}

function liesUnder(folder: string, videoId: string): boolean {
  const start = folder.endsWith('/') ? folder : `${folder}/`
  if (typeof videoId !== 'string' || !videoId.startsWith(start)) return false
  return !PARENT.test(videoId.slice(start.length))
}

function isSameAddress(one: string, other: string): boolean {
  if (![one, other].every((address) => isIP(address) && ipaddr.isValid(address))) return false
  return ipaddr.process(one).toString() === ipaddr.process(other).toString()
}
