import { posix, sep } from 'node:path'
import { unescape as percentDecode } from 'node:querystring'
import type { LimitedRequest } from '@vs/ratelimit'
import type { Claims } from '@vs/tokens'
import type { Endpoint } from '../endpoint'
import type { Recipe } from '../options/recipe'

const SEGMENT = /\.(?:m3u8|mpd|ts|m4s|cmf[va]|aac|key)$|[/_-]init(?:[_-]?\d+)?\.mp4$/i
// A player loads these beside the video, which would be refused if they held its slot.
const SUBTITLE_OR_POSTER = /\.(?:vtt|webvtt|srt|ass|ssa|ttml|dfxp|jpe?g|png|webp|avif)$/i
const POSTER = /\/poster\.jpg$/
const HAS_EXTENSION = /\.(?!\d+$)[a-z\d]{2,4}$/i
const HAS_OTHER_SPELLINGS = /%|\p{M}|[^:]\/\/|\/\./u

type Viewing = Pick<LimitedRequest, 'videoId' | 'part'>

/**
 * Which video a source belongs to, for the limiter. The files of an HLS or DASH folder are one, and
 * so are a file and the paths below it.
 */
export function viewingOf(
  { source, videoId, reader, below, partOf, hasPathsBelow, isListed }: Recipe,
  claims: Claims | undefined,
): Viewing {
  const { viewing }: Endpoint = source
  if (viewing) return viewing
  const own = viewingByName(source.id, claims, reader !== undefined)
  if (partOf && own.part !== 'sidecar') return { ...viewingByName(partOf, claims), part: 'segment' }
  // A player reads `info.json` first, so the file's first byte is no second start.
  if (!below) return hasPathsBelow ? { part: 'segment', ...own } : own
  // A page that lists a folder shows the posters of many videos, and watches none of them.
  if (isListed && POSTER.test(videoId)) return { videoId, part: 'sidecar' }
  // Folders have posters and playlists too, and nothing may be opened yet to tell which this is.
  const isOfFolder = own.part && !below.isVersioned && !HAS_EXTENSION.test(below.videoId)
  return isOfFolder
    ? own
    : { videoId: viewingByName(below.file.id, claims).videoId, part: 'segment' }
}

/** Whether their names alone keep a file from counting apart from its playlist. */
export function isSameViewing(file: string, playlist: string): boolean {
  const { videoId, part } = viewingByName(file, undefined)
  return (
    part === 'sidecar' ||
    (part === 'segment' && videoId === viewingByName(playlist, undefined).videoId)
  )
}

function viewingByName(name: string, claims: Claims | undefined, isSubtitle = false): Viewing {
  const slashed = sep === '/' ? name : name.replaceAll(sep, '/')
  const id = HAS_OTHER_SPELLINGS.test(slashed) ? plainSpelling(slashed) : slashed
  if (isSubtitle || SUBTITLE_OR_POSTER.test(id)) return { videoId: id, part: 'sidecar' }
  if (!SEGMENT.test(id)) return { videoId: id }
  // A token for a folder also tells which subfolders are renditions of one video.
  return { videoId: claims?.prefix ? claims.sub : posix.dirname(id), part: 'segment' }
}

function plainSpelling(id: string): string {
  return posix.normalize(percentDecode(id).normalize()).replace(':/', '://')
}
