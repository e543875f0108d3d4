import type { Secret, SignedUrl, SignOptions, SignUrlOptions as TokenUrlOptions } from '@vs/tokens'
import { asConfigError, checkOptions, rulesElsewhere } from '../options/checks'
import { type Auth, tokensFor } from '../options/protection'

/** Signs with another secret than the instance’s. */
interface WithSecret {
  /** Default: the instance's. */
  readonly secret?: Secret
}

/** What a token allows, and for how many seconds. Only `videoId` is needed where there is `auth`. */
export interface GenerateTokenOptions extends SignOptions, WithSecret {}
/** As for `generateToken`, and where in the URL the token goes. */
export interface SignUrlOptions extends TokenUrlOptions, WithSecret {}

const TOKEN_RULES = rulesElsewhere(
  'videoId',
  'secret',
  'expiresIn',
  'ip',
  'notBefore',
  'prefix',
  'id',
)
const URL_RULES = { ...TOKEN_RULES, ...rulesElsewhere('tokenIn') }

export function generateToken(options: GenerateTokenOptions, auth?: Auth): string {
  const { secret, ...claims } = checkOptions('generateToken()', options, TOKEN_RULES)
  return asConfigError(() => tokensFor(secret, auth).sign(claims))
}

export function signUrl(url: string | URL, options: SignUrlOptions, auth?: Auth): SignedUrl {
  const { secret, ...claims } = checkOptions('signUrl()', options, URL_RULES)
  return asConfigError(() => tokensFor(secret, auth).signUrl(url, claims))
}
