import { type Claims, readToken, TokenError } from '@vs/tokens'
import { CHALLENGE, InvalidTokenError } from '../errors'
import type { Protection } from '../options/protection'
import type { Recipe } from '../options/recipe'
import type { Applicant } from './applicant'

export function checkToken(
  { tokens, token, videoId, ip }: Protection,
  applicant: Applicant,
): Promise<Claims> {
  const { recipe, request, client } = applicant
  const shown = token ?? readToken(request)
  if (!shown) {
    // A challenge names an error only if there was a token to be wrong (RFC 6750, 3.1).
    throw new InvalidTokenError('There is no token', { headers: { 'www-authenticate': CHALLENGE } })
  }
  const verify = (id: string): Promise<Claims> =>
    tokens.verify(shown, { videoId: id, ip: ip ?? client })
  const { below } = recipe
  const verified =
    below && videoId === undefined
      ? verifyEither(verify, recipe.videoId, below.videoId)
      : verify(videoId ?? recipe.videoId)
  // Only the hook can take time.
  return recipe.instance.settings.auth?.options.isRevoked
    ? applicant.unlessAborted(verified)
    : verified
}

/** Whether a request for a path below a file was let in by that file's own token. */
export function isOnlyForFileAbove(
  claims: Claims | undefined,
  { protection, below }: Recipe,
): boolean {
  if (!claims || claims.prefix || protection?.videoId !== undefined) return false
  return claims.sub === below?.videoId
}

/** A token that is wrong for both is refused as it would be for the path alone. */
function verifyEither(
  verify: (id: string) => Promise<Claims>,
  path: string,
  file: string,
): Promise<Claims> {
  const isInvalid = (error: unknown): boolean =>
    error instanceof TokenError && error.code === 'token_invalid'
  return verify(path).catch((refusal: unknown) => {
    if (!isInvalid(refusal)) throw refusal
    return verify(file).catch((error: unknown) =>
      Promise.reject(isInvalid(error) ? refusal : error),
    )
  })
}
