import { type Made, StreamError, VideoNotFoundError } from '@vs/core'
import { SourceError } from '@vs/range'
import { digest } from '../digest'
import { segmentBySegment } from '../hls/kept-renditions'
import { type Cutting, Packager } from '../hls/packager'
import { masterPlaylist, mediaPlaylist } from '../hls/playlists'
import type { Rendition } from '../hls/rendition'
import { sidecarCues } from '../hls/subtitle-rendition'
import { ladderOf } from '../hls/variants'
import { PlaybackError } from '../playback-error'
import { notPlayable } from '../predict/predict'
import { damaged, faultOfFile } from '../predict/reasons'
import { isTooLongForHls } from '../predict/repackaging'
import type { ProbedFile } from '../probe/library'
import type { Track } from '../probe/probe-types'
import { findSidecar, readVtt, sidecarTracksOf } from '../probe/sidecar-tracks'
import { isDemuxed, mainVideo, pictureSubtitlesOf } from '../probe/tracks'
import { isReadFailure } from '../reading/open-files'
import type { RenditionAction } from './actions'
import type { Asking, Services } from './asking'
import { pictureWishesIn } from './parameters'
import { inMemory, json, WEBVTT } from './replies'

/** Raise it when segments are cut or built in another way, so that no cache mixes the two. */
const PACKAGING = 1
const PLAYLIST = 'application/vnd.apple.mpegurl'
/** A rendition's URL holds the file's version. Only the app knows whether shared caches may keep it. */
const UNCHANGING = { cacheControl: 'private, max-age=86400, immutable' }

/** A set of renditions that fit together. */
interface Edition {
  /** As it stands in their URLs. */
  readonly version: string
  readonly cutting: Cutting
  /** Whether it has encoded video, and keeps what is encoded. */
  readonly transcodes: boolean
}

export async function answerMaster(services: Services, asking: Asking): Promise<Made> {
  const { library, planner, transcoder } = services
  const { video, file, device, query, token, vary } = asking
  const { probe } = file
  const wishes = { device, ...pictureWishesIn(query, probe, transcoder !== undefined) }
  const mustEncode = await transcoder?.rulesOutCopy(file, wishes)
  const plan = await planner.plan({ probe, device, target: 'hls', mustEncode })
  if (plan.reasons.length > 0) return json(400, notPlayable(device, plan.reasons))

  const cutting = plan.encode ? 'even' : 'keys'
  const edition = (await editionsOf(services, file)).find((one) => one.cutting === cutting)
  // What a playlist links to inherits its path, and not its query.
  const base = `${token ? `token=${encodeURIComponent(token)}/` : ''}hls/${edition?.version}/`
  const sidecars = (await sidecarTracksOf(video)).map(({ track }) => track)
  return unlessDamaged(asking, async () => {
    const variants =
      transcoder &&
      (await Packager.use(library, file, cutting, (packager) =>
        ladderOf(transcoder, packager, file, plan, wishes),
      ))
    return inMemory(masterPlaylist(probe, plan, base, sidecars, variants), PLAYLIST, { vary })
  })
}

export async function answerRendition(
  services: Services,
  asking: Asking,
  action: RenditionAction,
): Promise<Made> {
  const { file } = asking
  const { probe } = file
  const edition = (await editionsOf(services, file)).find(
    ({ version }) => version === action.version,
  )
  if (!edition) throw new VideoNotFoundError('The video has changed')
  if (faultOfFile(probe) || isTooLongForHls(probe))
    throw new VideoNotFoundError('The video has no HLS')

  const track = probe.tracks.find(({ id }) => id === action.track)
  return unlessDamaged(asking, () =>
    Packager.use(services.library, file, edition.cutting, async (packager) => {
      const rendition = track
        ? await renditionOf(services, asking, { ...action, edition, packager }, track)
        : await sidecarRendition(packager, asking, action)
      if (!rendition) throw new VideoNotFoundError('There is no such rendition')
      return partOf(rendition, action.file, track, await packager.mainCuts(), asking.signal)
    }),
  )
}

/** Those that a playlist links to come first. The plain one stays, for players that began before transcoding was on. */
async function editionsOf(
  { transcoder }: Services,
  { version, probe, content, original }: ProbedFile,
): Promise<Edition[]> {
  // Mending moves the timeline, which a cache must not mix with what an earlier release made of the file.
  const mended = content !== original || probe.videoStart !== undefined ? ['mended'] : []
  const named = (...parts: unknown[]): string =>
    digest(version, PACKAGING, ...mended, ...parts).slice(0, 12)
  const recipe = await transcoder?.recipe()
  const cuttings: Cutting[] = ['keys', 'even']
  return [
    ...(recipe
      ? cuttings.map((cutting) => ({ version: named(recipe, cutting), cutting, transcodes: true }))
      : []),
    ...(isDemuxed(probe)
      ? [{ version: named(), cutting: 'keys' as const, transcodes: false }]
      : []),
  ]
}

async function renditionOf(
  { library, stores, transcoder, kept }: Services,
  { video, file }: Asking,
  {
    edition,
    packager,
    folder,
    aac,
    rung,
    burn,
  }: RenditionAction & { edition: Edition; packager: Packager },
  track: Track,
): Promise<Rendition | undefined> {
  if (!aac && !rung) return packager.copied(track)
  const keeper = edition.transcodes ? kept : undefined
  const keeping = { file, store: stores.for(video), path: `hls/${edition.version}/${folder}` }
  if (aac) {
    if (track.type !== 'audio' || (aac === 'surround' && !keeper)) return undefined
    const encoding = await packager.converted(track, aac === 'surround', file.content)
    return keeper ? keeper.audio(keeping, encoding) : segmentBySegment(encoding, library.programs)
  }

  const burnt = pictureSubtitlesOf(file.probe).find(({ id }) => id === burn)
  const isCut = edition.cutting === 'even' || (await packager.storedVideo()) !== undefined
  if (!keeper || !isCut || track !== mainVideo(file.probe) || burnt?.id !== burn) return undefined
  const ladder = await transcoder?.ladder(file, edition.cutting === 'keys', burnt)
  const encoding = ladder?.find((step) => step.rung.name === rung)
  return encoding && keeper.video(keeping, encoding, await packager.mainCuts())
}

async function sidecarRendition(
  packager: Packager,
  { video, file, signal }: Asking,
  action: RenditionAction,
): Promise<Rendition | undefined> {
  const sidecar = action.aac || action.rung ? undefined : await findSidecar(video, action.track)
  return (
    sidecar && packager.subtitles(sidecarCues(() => readVtt(sidecar, signal), file.probe.startTime))
  )
}

/** @param track Undefined for a sidecar, which changes without the video. */
async function partOf(
  rendition: Rendition,
  part: string,
  track: Track | undefined,
  mainCuts: readonly number[],
  signal: AbortSignal | undefined,
): Promise<Made> {
  const { cuts, header } = rendition
  const made = track && UNCHANGING
  const mediaType = header ? `${track?.type}/mp4` : WEBVTT
  if (part === 'index.m3u8') return inMemory(mediaPlaylist(rendition, mainCuts), PLAYLIST, made)
  if (part === 'init.mp4' && header) return inMemory(await header(signal), mediaType, made)
  const number = Number.parseInt(part, 10)
  if (!(number < cuts.length - 1) || !part.endsWith(header ? '.m4s' : '.vtt')) {
    throw new VideoNotFoundError('There is no such segment')
  }
  return inMemory(await rendition.segment(number, signal), mediaType, made)
}

/** The probe reads only the start and the index, so damage can still turn up in between. */
async function unlessDamaged({ device, signal }: Asking, make: () => Promise<Made>): Promise<Made> {
  try {
    return await make()
  } catch (error) {
    const isKnown =
      error instanceof StreamError || error instanceof PlaybackError || SourceError.is(error)
    if (isKnown || isReadFailure(error) || signal?.aborted) throw error
    return json(400, notPlayable(device, [damaged('unreadable')]))
  }
}
