import { type Content, StreamError, VideoNotFoundError } from '@vs/core'
import { DEMUXED_CONTAINERS } from '../containers/demuxer'
import { digest } from '../digest'
import { Packager } from '../hls/packager'
import { masterPlaylist, mediaPlaylist } from '../hls/playlists'
import { PlaybackError } from '../playback-error'
import type { DeviceProfile } from '../predict/devices'
import { faultBeyondRepackaging, isTooLongForHls, notPlayable, planHls } from '../predict/predict'
import { damaged, faultOfFile } from '../predict/reasons'
import type { Library, ProbedFile } from '../probe/library'
import { isReadFailure } from '../reading/open-files'
import type { RenditionAction, Route } from './parse-route'
import { inMemory, json } from './replies'

/** Raise it when segments are cut or built in another way, so that no cache mixes the two. */
const PACKAGING = 1
const PLAYLIST = 'application/vnd.apple.mpegurl'
export const WEBVTT = 'text/vtt; charset=utf-8'

export async function answerMaster(
  library: Library,
  file: ProbedFile,
  device: DeviceProfile,
  { token, isTokenInPath }: Route,
): Promise<Content> {
  const { probe } = file
  const fault = faultBeyondRepackaging(probe, device)
  if (fault) return json(400, notPlayable(device, [fault]))
  const needsFfmpeg = planHls(probe, device, true).audio.some(({ convert }) => convert)
  const plan = planHls(probe, device, needsFfmpeg && (await library.programs.has('ffmpeg')))
  if (plan.reasons.length > 0) return json(400, notPlayable(device, plan.reasons))

  // What a playlist links to inherits its path, and not its query.
  const carried = token && !isTokenInPath ? `token=${encodeURIComponent(token)}/` : ''
  return inMemory(masterPlaylist(probe, plan, `${carried}hls/${versionOf(file)}/`), PLAYLIST)
}

export async function answerRendition(
  library: Library,
  file: ProbedFile,
  device: DeviceProfile,
  action: RenditionAction,
  signal: AbortSignal | undefined,
): Promise<Content> {
  try {
    return await partOfRendition(library, file, action, signal)
  } catch (error) {
    const isKnown = error instanceof StreamError || error instanceof PlaybackError
    if (isKnown || isReadFailure(error) || signal?.aborted) throw error
    // The probe reads only the start and the index, so damage can still turn up in between.
    return json(400, notPlayable(device, [damaged('unreadable')]))
  }
}

async function partOfRendition(
  library: Library,
  file: ProbedFile,
  action: RenditionAction,
  signal: AbortSignal | undefined,
): Promise<Content> {
  const { probe, content } = file
  const track = probe.tracks.find(({ id }) => id === action.track)
  const isPackable = DEMUXED_CONTAINERS.includes(probe.container) && !faultOfFile(probe)
  if (action.version !== versionOf(file)) throw new VideoNotFoundError('The video has changed')
  if (!track || !isPackable || isTooLongForHls(probe)) {
    throw new VideoNotFoundError('There is no such track')
  }

  return Packager.use(library, file, async (packager) => {
    const rendition = await (action.convert
      ? track.type === 'audio' && packager.converted(track, content)
      : packager.copied(track))
    if (!rendition) throw new VideoNotFoundError('There is no such rendition')

    const { cuts, header } = rendition
    const mediaType = header ? `${track.type}/mp4` : WEBVTT
    if (action.file === 'index.m3u8') {
      return inMemory(mediaPlaylist(rendition, await packager.mainCuts()), PLAYLIST)
    }
    if (action.file === 'init.mp4' && header) return inMemory(header, mediaType)
    const number = Number.parseInt(action.file, 10)
    if (!(number < cuts.length - 1) || !action.file.endsWith(header ? '.m4s' : '.vtt')) {
      throw new VideoNotFoundError('There is no such segment')
    }
    return inMemory(await rendition.segment(number, signal), mediaType)
  })
}

function versionOf({ version }: ProbedFile): string {
  return digest(version, PACKAGING).slice(0, 12)
}
