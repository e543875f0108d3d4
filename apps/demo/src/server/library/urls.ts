import type { FastifyRequest } from 'fastify'
import type { Links } from '../../api'
import type { Settings } from '../storage/settings'

/** Where something that belongs to a file is served. */
export function mediaUrl(id: string, rest: string, token?: string): string {
  return `/media/${id}/${rest}${queryWith(token)}`
}

/** A page keeps a picture for as long as its URL is the same, so the size tells a new one apart. */
export function pictureUrl(id: string, name: string, size: number, token?: string): string {
  return `${mediaUrl(id, `pictures/${name}`, token)}${token ? '&' : '?'}v=${size}`
}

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

export function queryWith(token: string | undefined): string {
  return token ? `?token=${token}` : ''
}
