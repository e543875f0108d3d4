import { once } from 'node:events'
import { type Content, type OpenHint, SourceError } from '@vs/range'
import { memorySource } from '../memory-source'
import { describePlaylist, LARGEST_PLAYLIST, mayBePlaylist } from '../playlists'
import { HttpContent } from './http-content'
import { DEFAULT_TIMEOUT, type Origin } from './origin'
import type { Reply } from './reply'

const PLAYLIST_NAME = /\.(m3u8?|mpd)$/i
const PLAYLIST_TYPE = /mpegurl|dash\+xml/i
const MEDIA_TYPE = /^(video|audio|image)\/(?!.*(mpegurl|mpd))/i
/** What is said to be media seldom is not, so its headers wait no longer than this for a look at it. */
const GLANCE_MS = { named: 50, unnamed: 500 }
/** A live playlist may change while it is being read. */
const MOST_TRIES = 3

/** Opens the resource. A playlist is read whole, since only its end tells whether it is live. */
export async function openOrigin(origin: Origin, hint: OpenHint = {}): Promise<Content> {
  const { signal } = hint
  if (!PLAYLIST_NAME.test(origin.id)) {
    const content = await HttpContent.open(origin, hint)
    const { first } = content
    if (!(await mayHoldPlaylist(origin, first, signal))) return content
    const isWhole = first.end + 1 >= (content.size ?? 0)
    const held = await (isWhole
      ? readWhole(origin, content, signal).catch(unlessChanged)
      : content.close())
    if (held) return held
  }
  for (let tries = 1; ; tries++) {
    try {
      const held = await readWhole(
        origin,
        await HttpContent.open(origin, { start: 0, signal }),
        signal,
      )
      return held ?? (await HttpContent.open(origin, hint))
    } catch (error) {
      if (tries === MOST_TRIES || !SourceError.is(error, 'changed')) throw error
    }
  }
}

/** Looks at the first bytes, and leaves them to be read. */
async function mayHoldPlaylist(
  { id, timeout = DEFAULT_TIMEOUT }: Origin,
  { info: { size, contentType = '' }, start, body }: Reply,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  if (start > 0 || size === 0 || (size ?? 0) > LARGEST_PLAYLIST) return false
  if (body.readableLength === 0) {
    const waiting = new AbortController()
    const giveUp = (): void => waiting.abort()
    const glance = /[^/]\/[^/]*\.\w+$/.test(id) ? GLANCE_MS.named : GLANCE_MS.unnamed
    const timer = setTimeout(giveUp, MEDIA_TYPE.test(contentType) ? glance : timeout * 1000)
    signal?.addEventListener('abort', giveUp)
    body.once('close', giveUp)
    // Whoever reads the body meets any failure again.
    if (!body.destroyed) await once(body, 'readable', waiting).catch(() => {})
    clearTimeout(timer)
    signal?.removeEventListener('abort', giveUp)
  }
  const head: Buffer | null = body.read()
  if (head) body.unshift(head)
  return head !== null && mayBePlaylist(head)
}

/** Closes the content. Undefined if it is too large for a playlist. */
async function readWhole(
  origin: Origin,
  content: HttpContent,
  signal: AbortSignal | undefined,
): Promise<Content | undefined> {
  const chunks: Uint8Array[] = []
  let length = 0
  try {
    if ((content.size ?? 0) > LARGEST_PLAYLIST) return undefined
    for await (const chunk of content.read(
      { start: 0, end: (content.size ?? Infinity) - 1 },
      signal,
    )) {
      length += chunk.length
      if (length > LARGEST_PLAYLIST) return undefined
      chunks.push(chunk)
    }
  } finally {
    await content.close()
  }

  const bytes = Buffer.concat(chunks)
  const { info, age, location } = content.first
  const { read, close } = await memorySource(bytes, { etag: '' }).open()
  const held = { ...info, size: length, read, close }
  const playlist = describePlaylist(bytes)
  if (!playlist) {
    const isHalfWritten = PLAYLIST_NAME.test(origin.id) && mayBePlaylist(bytes)
    return isHalfWritten ? { ...held, freshness: { ...info.freshness, live: 0 } } : held
  }
  const { live, contentType } = playlist
  return {
    ...held,
    contentType: PLAYLIST_TYPE.test(info.contentType ?? '') ? info.contentType : contentType,
    // Scripts send playlists as text/html, unless they are told not to.
    storable: true,
    location,
    ...(live !== undefined && {
      // A second is too coarse to tell two of its versions apart, and many ETags are made of it.
      ...{ lastModified: undefined, etag: (await memorySource(bytes).open()).etag },
      freshness: { ...info.freshness, live: Math.max(0, live - age) },
    }),
  }
}

function unlessChanged(error: unknown): undefined {
  if (SourceError.is(error, 'changed')) return undefined
  throw error
}
