// What the player asks the server, beside the media itself.
import { refusalIn, unreachable } from '../player-error'
import { type PlayerInfo, withAbsoluteLinks } from '../player-info'
import type { Access } from './access'
import { decoders } from './decoders'

const PASSING_STATUSES = [429, 502, 503, 504]

/** Undefined where the server has no `info.json`, or will not say. The file's own answer then decides. */
export async function readInfo(
  access: Access,
  signal: AbortSignal,
): Promise<PlayerInfo | undefined> {
  const url = access.src
  if (!isHttp(url.href) || isPlaylist(url.href)) return undefined
  url.pathname += '/info.json'
  const decodes = decoders()
  if (decodes && !url.searchParams.has('decodes')) url.searchParams.set('decodes', decodes)

  const response = await access.fetch(url.href, { signal }).catch(() => undefined)
  // These say nothing of the mount, and the plain file might play with no sound.
  if (!response && url.origin === location.origin) throw unreachable()
  const type = response?.headers.get('content-type') ?? ''
  const isFailing = (status: number): boolean =>
    PASSING_STATUSES.includes(status) || (status >= 500 && type.includes('problem'))
  if (response && isFailing(response.status)) throw await refusalIn(response)
  if (!response || !type.includes('json')) {
    // A route that ignores the rest of its path answers with the whole film.
    await response?.body?.cancel()
    return undefined
  }
  const info = Object(await response.json().catch(() => undefined))
  return info.contractVersion && info.links ? withAbsoluteLinks(info, response.url) : undefined
}

/**
 * A media element does not tell why it failed, so this asks for the same URL. It throws the
 * server's refusal, unless a new token may lift that.
 */
export async function examine(
  url: string,
  access: Access,
  signal: AbortSignal,
): Promise<'served' | 'renewed' | 'unknown'> {
  if (!isHttp(url)) return 'served'
  await access.keepFresh()
  if (access.sign(url) !== url) return 'renewed'

  const init = { signal, cache: 'no-store', headers: { range: 'bytes=0-1' } } as const
  const response = await access.fetch(url, init).catch(() => undefined)
  if (!response) {
    // Without CORS a script may not read what a media element may play.
    if (new URL(url).origin !== location.origin) return 'unknown'
    throw unreachable()
  }
  if (response.ok) {
    await response.body?.cancel()
    return 'served'
  }
  const isRefused = response.status === 401 || response.status === 403
  if (isRefused && (access.sign(url) !== url || (await access.renew()))) return 'renewed'
  throw await refusalIn(response)
}

/** The heights that a playlist offers, without loading hls.js. */
export async function readHeights(
  playlist: string,
  access: Access,
  signal: AbortSignal,
): Promise<number[]> {
  const text = await (await access.fetch(playlist, { signal })).text()
  return [...text.matchAll(/RESOLUTION=\d+x(\d+)/g)].map(([, height]) => Number(height))
}

export function isPlaylist(url: string): boolean {
  return /\.m3u8$/i.test(new URL(url).pathname)
}

function isHttp(url: string): boolean {
  return /^https?:/.test(url)
}
