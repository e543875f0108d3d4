import { type Made, StreamError, VideoNotFoundError } from '@vs/core'
import { SourceError } from '@vs/range'
import { DEMUXED_CONTAINERS } from '../containers/demuxer'
import { digest } from '../digest'
import { Packager } from '../hls/packager'
import { masterPlaylist, mediaPlaylist } from '../hls/playlists'
import type { Rendition } from '../hls/rendition'
import { sidecarCues } from '../hls/subtitle-rendition'
import { PlaybackError } from '../playback-error'
import { isTooLongForHls, notPlayable } from '../predict/predict'
import { offerHls } from '../predict/predict-here'
import { damaged, faultOfFile } from '../predict/reasons'
import type { ProbedFile } from '../probe/library'
import { findSidecar, readVtt, sidecarTracksOf } from '../probe/sidecar-tracks'
import { isReadFailure } from '../reading/open-files'
import type { RenditionAction } from './actions'
import type { Asking, Services } from './asking'
import { maxHeightIn } from './parameters'
import { inMemory, json, WEBVTT } from './replies'

/** Raise it when segments are cut or built in another way, so that no cache mixes the two. */
const PACKAGING = 1
const PLAYLIST = 'application/vnd.apple.mpegurl'
/** A rendition's URL holds the file's version. Only the app knows whether shared caches may keep it. */
const UNCHANGING = { cacheControl: 'private, max-age=86400, immutable' }

export async function answerMaster({ library }: Services, asking: Asking): Promise<Made> {
  const { video, file, device, query, token, vary } = asking
  maxHeightIn(query)
  const plan = await offerHls(file.probe, device, library.programs)
  if (plan.reasons.length > 0) return json(400, notPlayable(device, plan.reasons))

  // What a playlist links to inherits its path, and not its query.
  const base = `${token ? `token=${encodeURIComponent(token)}/` : ''}hls/${versionOf(file)}/`
  const sidecars = (await sidecarTracksOf(video)).map(({ track }) => track)
  return inMemory(masterPlaylist(file.probe, plan, base, sidecars), PLAYLIST, { vary })
}

export async function answerRendition(
  { library }: Services,
  asking: Asking,
  action: RenditionAction,
): Promise<Made> {
  const { file, device, signal } = asking
  const { probe } = file
  if (action.version !== versionOf(file)) throw new VideoNotFoundError('The video has changed')
  if (
    !DEMUXED_CONTAINERS.includes(probe.container) ||
    faultOfFile(probe) ||
    isTooLongForHls(probe)
  ) {
    throw new VideoNotFoundError('The video has no HLS')
  }
  try {
    return await Packager.use(library, file, (packager) => partOf(packager, asking, action))
  } catch (error) {
    const isKnown =
      error instanceof StreamError || error instanceof PlaybackError || SourceError.is(error)
    if (isKnown || isReadFailure(error) || signal?.aborted) throw error
    // The probe reads only the start and the index, so damage can still turn up in between.
    return json(400, notPlayable(device, [damaged('unreadable')]))
  }
}

async function partOf(packager: Packager, asking: Asking, action: RenditionAction): Promise<Made> {
  const track = asking.file.probe.tracks.find(({ id }) => id === action.track)
  const rendition = await renditionOf(packager, asking, action)
  if (!rendition) throw new VideoNotFoundError('There is no such rendition')

  const { cuts, header } = rendition
  // A sidecar changes without the video.
  const made = track && UNCHANGING
  const mediaType = header ? `${track?.type}/mp4` : WEBVTT
  if (action.file === 'index.m3u8') {
    return inMemory(mediaPlaylist(rendition, await packager.mainCuts()), PLAYLIST, made)
  }
  if (action.file === 'init.mp4' && header) return inMemory(header, mediaType, made)
  const number = Number.parseInt(action.file, 10)
  if (!(number < cuts.length - 1) || !action.file.endsWith(header ? '.m4s' : '.vtt')) {
    throw new VideoNotFoundError('There is no such segment')
  }
  return inMemory(await rendition.segment(number, asking.signal), mediaType, made)
}

async function renditionOf(
  packager: Packager,
  { video, file, signal }: Asking,
  action: RenditionAction,
): Promise<Rendition | undefined> {
  const { probe, content } = file
  const track = probe.tracks.find(({ id }) => id === action.track)
  if (action.convert)
    return track?.type === 'audio' ? packager.converted(track, content) : undefined
  if (track) return packager.copied(track)
  const sidecar = await findSidecar(video, action.track)
  return sidecar && packager.subtitles(sidecarCues(() => readVtt(sidecar, signal), probe.startTime))
}

function versionOf({ version }: ProbedFile): string {
  return digest(version, PACKAGING).slice(0, 12)
}
