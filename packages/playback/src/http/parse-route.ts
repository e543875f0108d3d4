import { unescape as percentDecode } from 'node:querystring'
import { withoutPathToken } from '@vs/tokens'
import { type Action, actionAtEndOf } from './actions'

export const ROOTS = ['/stream/media_file/', '/api/media-file/'] as const

/** The routes' own actions, and those that they share with mounts. */
export type RouteAction =
  | { readonly name: 'stream' }
  | { readonly name: 'prewarmed' }
  | { readonly name: 'prediction' }
  | { readonly name: 'prewarm'; readonly device: string }
  | Action

/** The others cost more or show more, and so are only where a mount has asked for them. */
const SHARED = new Set<Action['name']>(['master', 'rendition', 'subtitles'])

export interface Route {
  readonly id: string
  readonly action: RouteAction
}

const PATH = /^\/(stream\/media_file|api\/media-file)\/([^/]+)(\/.*)?$/

/** @param url Absolute, or the path and query. */
export function parseRoute(url: string, prefix: string): Route | undefined {
  const path = withoutPathToken(/^(?:https?:\/\/[^/]*)?([^?#]*)/i.exec(url)?.[1] ?? '')
  if (!path.startsWith(prefix)) return undefined
  const [, root, id, rest = ''] = PATH.exec(path.slice(prefix.length)) ?? []
  const action = root?.startsWith('api') ? apiAction(rest) : streamAction(rest)
  return id && action ? { id: percentDecode(id), action } : undefined
}

function apiAction(rest: string): RouteAction | undefined {
  if (rest === '/prediction') return { name: 'prediction' }
  const [, device] = /^\/prewarm-([^/]+)$/.exec(rest) ?? []
  return device ? { name: 'prewarm', device } : undefined
}

function streamAction(rest: string): RouteAction | undefined {
  if (rest === '') return { name: 'stream' }
  if (rest === '/prewarmed.mp4') return { name: 'prewarmed' }
  const found = actionAtEndOf(rest)
  return found?.before === '' && SHARED.has(found.action.name) ? found.action : undefined
}
