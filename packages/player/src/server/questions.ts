// What the player asks the server, beside the media itself.
import { refusalIn, unreachable } from '../player-error'
import { type PlayerInfo, withAbsoluteLinks } from '../player-info'
import type { Access } from './access'
import { decoders } from './decoders'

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
  const type = response?.headers.get('content-type') ?? ''
  if (!response || !type.includes('json')) {
    // A route that ignores the rest of its path answers with the whole film.
    await response?.body?.cancel()
    return undefined
  }
  // The mount is there, and failing. The plain file might play with no sound.
  if (type.includes('problem') && (response.status === 429 || response.status >= 500)) {
    throw await refusalIn(response)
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
