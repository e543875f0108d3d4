import { posix, sep } from 'node:path'
import { unescape as percentDecode } from 'node:querystring'
import type { LimitedRequest } from '@vs/ratelimit'
import type { Claims } from '@vs/tokens'
import type { Endpoint } from '../endpoint'
import type { Recipe } from '../options/recipe'

const SEGMENT = /\.(?:m3u8|mpd|ts|m4s|cmf[va]|aac|key)$|[/_-]init(?:[_-]?\d+)?\.mp4$/i
// A player loads these beside the video, which would be refused if they held its slot.
const SUBTITLE_OR_POSTER = /\.(?:vtt|webvtt|srt|ass|ssa|ttml|dfxp|jpe?g|png|webp|avif)$/i
const HAS_OTHER_SPELLINGS = /%|[^:]\/\/|\/\./

/** Which video a source belongs to, for the limiter. The files of an HLS or DASH folder are one. */
export function viewingOf(
  { source, reader }: Recipe,
  claims: Claims | undefined,
): Pick<LimitedRequest, 'videoId' | 'part'> {
  const { viewing }: Endpoint = source
  if (viewing) return viewing
  const slashed = sep === '/' ? source.id : source.id.replaceAll(sep, '/')
  const id = HAS_OTHER_SPELLINGS.test(slashed) ? plainSpelling(slashed) : slashed
  if (reader || SUBTITLE_OR_POSTER.test(id)) return { videoId: id, part: 'sidecar' }
  if (!SEGMENT.test(id)) return { videoId: id }
  // A token for a folder also tells which subfolders are renditions of one video.
  return { videoId: claims?.prefix ? claims.sub : posix.dirname(id), part: 'segment' }
}

function plainSpelling(id: string): string {
  return posix.normalize(percentDecode(id)).replace(':/', '://')
}
