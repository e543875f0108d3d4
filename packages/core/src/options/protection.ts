import { type Secret, Tokens, type TokensOptions } from '@vs/tokens'
import { InvalidConfigError } from '../errors'
import {
  asConfigError,
  CHECKED_ELSEWHERE,
  checkOptions,
  FROM_REQUEST,
  type Rules,
  rulesElsewhere,
} from './checks'

/** An instance’s secret, and its defaults for signing and checking tokens. */
export type AuthOptions = TokensOptions

/** What `withToken` checks. With none, it checks the request’s token by the instance’s secret. */
export interface WithTokenOptions {
  /** Default: the request's `?token=`, `/token=…/` path segment or Bearer header. */
  readonly token?: string | null
  /** Default: the instance's. */
  readonly secret?: Secret
  /** What the token must be for. Default: a file's path from its `root`, or else the source's id. */
  readonly videoId?: string
  /** Default: the request's. */
  readonly ip?: string | null
}

/** An instance's `auth`. */
export interface Auth {
  readonly options: AuthOptions
  readonly tokens: Tokens
}

/** How one chain is protected. */
export interface Protection extends Omit<WithTokenOptions, 'secret'> {
  readonly tokens: Tokens
}

const AUTH_RULES: Rules<AuthOptions> = rulesElsewhere(
  'secret',
  'audience',
  'expiresIn',
  'clockTolerance',
  'isRevoked',
)
const RULES: Rules<WithTokenOptions> = {
  token: FROM_REQUEST,
  secret: CHECKED_ELSEWHERE,
  videoId: FROM_REQUEST,
  ip: FROM_REQUEST,
}

export function resolveAuth(options: AuthOptions): Auth {
  checkOptions('auth', options, AUTH_RULES)
  return { options, tokens: asConfigError(() => new Tokens(options)) }
}

/** The instance's `Tokens`, or ones like them with another secret. */
export function tokensFor(secret: Secret | undefined, auth: Auth | undefined): Tokens {
  if (secret !== undefined) return resolveAuth({ ...auth?.options, secret }).tokens
  if (auth) return auth.tokens
  throw new InvalidConfigError('Tokens need a `secret`, here or in the `auth` of the VideoStream')
}

export function resolveProtection(options: WithTokenOptions, auth: Auth | undefined): Protection {
  const { secret, token, videoId, ip } = checkOptions('withToken()', options, RULES)
  return { tokens: tokensFor(secret, auth), token, videoId, ip }
}
