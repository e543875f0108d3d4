import { type Claims, readToken } from '@vs/tokens'
import { CHALLENGE, InvalidTokenError } from '../errors'
import type { Protection } from '../options/protection'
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
  const verified = tokens.verify(shown, {
    videoId: videoId ?? recipe.videoId,
    ip: ip ?? client,
  })
  // Only the hook can take time.
  return recipe.instance.settings.auth?.options.isRevoked
    ? applicant.unlessAborted(verified)
    : verified
}
