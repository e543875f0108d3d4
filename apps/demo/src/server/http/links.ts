import type { FastifyRequest } from 'fastify'
import type { Links } from '../../api'
import { mediaUrl, queryWith } from '../library/urls'
import type { Settings } from '../storage/settings'

/** A file's addresses in full, for use outside the app. */
export function linksTo(
  id: string,
  token: string | undefined,
  request: FastifyRequest,
  settings: Settings,
): Links {
  const origin = settings.get('publicUrl') || `${request.protocol}://${request.host}`
  return {
    page: `${origin}/watch/${id}${queryWith(token)}`,
    embed: `${origin}/embed/${id}${queryWith(token)}`,
    file: origin + mediaUrl(id, 'file', token),
  }
}
