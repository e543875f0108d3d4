import { unescape as percentDecode } from 'node:querystring'
import { readToken, withoutPathToken } from '@vs/tokens'

export const ROOTS = ['/stream/media_file/', '/api/media-file/'] as const

export type Action =
  | { readonly name: 'stream' | 'master' | 'prewarmed' | 'prediction' | 'prewarm' }
  | { readonly name: 'subtitles'; readonly track: number }
  | RenditionAction

export interface RenditionAction {
  readonly name: 'rendition'
  readonly version: string
  readonly track: number
  readonly convert: boolean
  /** `index.m3u8`, `init.mp4` or a segment's name. */
  readonly file: string
}

export interface Route {
  readonly id: string
  readonly action: Action
  /** As the viewer wrote it. */
  readonly device: string | undefined
  /** The one in the URL. A header is sent again by the client itself. */
  readonly token: string | undefined
  readonly isTokenInPath: boolean
}

const PATH = /^\/(stream\/media_file|api\/media-file)\/([^/]+)(\/.*)?$/
const RENDITION =
  /^\/hls\/([\da-f]+)\/([1-9]\d*)(-aac)?\/(index\.m3u8|init\.mp4|(?:0|[1-9]\d*)\.(?:m4s|vtt))$/

/** @param url Absolute, or the path and query. */
export function parseRoute(url: string, prefix: string): Route | undefined {
  const [, whole = '', query = ''] = /^(?:https?:\/\/[^/]*)?([^?#]*)\??([^#]*)/i.exec(url) ?? []
  const path = withoutPathToken(whole)
  if (!path.startsWith(prefix)) return undefined
  const [, root, id, rest = ''] = PATH.exec(path.slice(prefix.length)) ?? []
  const action = root?.startsWith('api') ? apiAction(rest) : streamAction(rest)
  if (!id || !action) return undefined
  return {
    id: percentDecode(id),
    action,
    device:
      /^\/prewarm-(.+)/.exec(rest)?.[1] ?? (new URLSearchParams(query).get('device') || undefined),
    token: readToken({ url, headers: {} }),
    isTokenInPath: path !== whole,
  }
}

function apiAction(rest: string): Action | undefined {
  if (rest === '/prediction') return { name: 'prediction' }
  return /^\/prewarm-[^/]+$/.test(rest) ? { name: 'prewarm' } : undefined
}

function streamAction(rest: string): Action | undefined {
  if (rest === '') return { name: 'stream' }
  if (rest === '/master.m3u8') return { name: 'master' }
  if (rest === '/prewarmed.mp4') return { name: 'prewarmed' }
  const [, subtitles] = /^\/subtitles\/(\d+)\.vtt$/.exec(rest) ?? []
  if (subtitles) return { name: 'subtitles', track: Number(subtitles) }
  const [, version, track, convert, file] = RENDITION.exec(rest) ?? []
  if (!version || !file) return undefined
  return { name: 'rendition', version, track: Number(track), convert: Boolean(convert), file }
}
