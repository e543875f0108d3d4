import { describePlaylist, LARGEST_PLAYLIST, type PlaylistFacts } from '@vs/drivers'
import { type Content, readParts } from '@vs/range'

export const PLAYLIST_TYPE = /mpegurl|dash\+xml/i
/** The driver of an origin has looked already. A file's type is only a guess from its name. */
const MAY_HIDE_ONE = /^$|^text\/plain|\/xml|octet-stream/
const LOOK = 4096

/** Undefined unless the content is a playlist. It stays open. */
export async function readPlaylist(
  content: Content,
  isFile: boolean,
): Promise<(PlaylistFacts & { readonly bytes: Buffer }) | undefined> {
  const { size = 0, contentType = '' } = content
  if (size === 0 || size > LARGEST_PLAYLIST) return undefined
  if (!PLAYLIST_TYPE.test(contentType)) {
    if (!isFile || !MAY_HIDE_ONE.test(contentType)) return undefined
    if (!describePlaylist(await startOf(content, Math.min(size, LOOK)))) return undefined
  }
  const bytes = await startOf(content, size)
  const facts = describePlaylist(bytes)
  return facts && { ...facts, bytes }
}

async function startOf(content: Content, length: number): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  for await (const chunk of readParts(content, [{ start: 0, end: length - 1 }])) chunks.push(chunk)
  return Buffer.concat(chunks)
}
