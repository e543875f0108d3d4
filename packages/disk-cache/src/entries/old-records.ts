import { readBlock } from '../folder/block-reader'
import type { Entry } from './entry'

const PLAYLIST_TYPE = /mpegurl|dash\+xml|octet-stream|^$/i
const LOOKS_LIVE =
  /^\W{0,3}#EXTM3U.*#EXT-X-TARGETDURATION|<(\w+:)?MPD\s[^>]*type\s*=\s*["']dynamic/s
const LOOK = 4096

const checked = new WeakMap<Entry, Promise<boolean>>()

/**
 * A record without `freshness` may have been written by a release that stored live playlists and
 * empty files like any other. Undefined where it cannot be one of those.
 */
export function isFrozen(entry: Entry): Promise<boolean> | undefined {
  const { freshness, contentType = '' } = entry.record
  if (freshness) return undefined
  if (entry.record.size > 0 && !PLAYLIST_TYPE.test(contentType)) return undefined
  const verdict = checked.get(entry) ?? look(entry).catch(() => false)
  checked.set(entry, verdict)
  return verdict
}

async function look({ folder, blocks, record: { size } }: Entry): Promise<boolean> {
  async function textAt(position: number): Promise<string> {
    const file = blocks.at(position)
    const bytes = file && (await readBlock(folder, file, { position, length: LOOK }, () => {}))
    return bytes?.toString('latin1') ?? ''
  }
  if (size === 0) return true
  const head = await textAt(0)
  if (!LOOKS_LIVE.test(head)) return false
  return !/#EXT-X-(ENDLIST|PLAYLIST-TYPE:VOD)/.test(head + (await textAt(Math.max(0, size - LOOK))))
}
