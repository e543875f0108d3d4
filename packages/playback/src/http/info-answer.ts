import type { Made } from '@vs/core'
import type { Prediction } from '../predict/prediction-types'
import type { Target } from '../predict/repackaging'
import { type Chapter, chaptersOf } from '../probe/chapters'
import type { Tags, Track } from '../probe/probe-types'
import { sidecarTracksOf } from '../probe/sidecar-tracks'
import { mainVideo, pictureSubtitlesOf } from '../probe/tracks'
import { type Asking, linkTo, type Services } from './asking'
import { isOwnDownload } from './download-answer'
import { inMemory } from './replies'

/**
 * The JSON of `info.json`: the prediction, and all that a player needs beside it. Each URL is
 * relative to that of `info.json`, and carries its token.
 */
export type VideoInfo = Prediction & {
  /** As in a `Probe`, such as `mp4` or `mkv`. */
  readonly container: string
  /** In seconds. Zero where it cannot be told. */
  readonly duration: number
  /** The time of the first frame on the file's own clock, in seconds. HLS begins at zero. */
  readonly startTime: number
  /** Whether the server encodes video, so that HLS may offer several qualities. */
  readonly transcodes: boolean
  readonly tags: Tags
  /** The file's own, and then its sidecar subtitles. */
  readonly tracks: readonly (Track & {
    /** For subtitles that are text: their WebVTT. */
    readonly url?: string
    /** For subtitles that are pictures, with transcoding: a playlist whose video has them burnt in. */
    readonly burnt?: string
    readonly sidecar?: true
  })[]
  readonly chapters: readonly Chapter[]
  /** What this file, device or server cannot give is left out. */
  readonly links: {
    readonly file: string
    readonly hls?: string
    readonly download?: string
    readonly poster?: string
    readonly preview?: string
    readonly storyboard?: string
  }
}

export async function answerInfo(services: Services, asking: Asking): Promise<Made> {
  const { library, planner, transcoder } = services
  const { video, file, device, decodes, token, vary } = asking
  const { container, duration, startTime, tags, tracks } = file.probe
  const [prediction, sidecars, chapters, links] = await Promise.all([
    planner.predict(file.probe, device),
    sidecarTracksOf(video),
    chaptersOf(library, file),
    linksOf(services, asking),
  ])
  const burnable: readonly Track[] = transcoder && links.hls ? pictureSubtitlesOf(file.probe) : []
  const linked = (track: Track): VideoInfo['tracks'][number] => {
    if (burnable.includes(track)) {
      return {
        ...track,
        burnt: linkTo('master.m3u8', { device: device.name, decodes, burn: `${track.id}`, token }),
      }
    }
    return track.type === 'subtitle' && track.text
      ? { ...track, url: linkTo(`subtitles/${track.id}.vtt`, { token }) }
      : track
  }
  const info: VideoInfo = {
    ...prediction,
    container,
    duration,
    startTime,
    transcodes: transcoder !== undefined,
    tags,
    tracks: [
      ...tracks.map(linked),
      ...sidecars.map(({ track }) => ({ ...linked(track), sidecar: true as const })),
    ],
    chapters,
    links,
  }
  return inMemory(JSON.stringify(info), 'application/json', { vary })
}

async function linksOf(
  { library, planner }: Services,
  { video, file: { probe }, device, decodes, token }: Asking,
): Promise<VideoInfo['links']> {
  const canMake = async (target: Target): Promise<boolean> =>
    (await planner.plan({ probe, device, target })).reasons.length === 0
  const hasVideo = mainVideo(probe) !== undefined
  const canDraw = hasVideo && !probe.encrypted && (await library.programs.has('ffmpeg'))
  const hasHls = await canMake('hls')
  const hasMp4 = isOwnDownload(probe, device) || (await canMake('mp4'))
  const hasPoster = hasVideo ? canDraw : probe.coverArt !== undefined
  const forDevice = { device: device.name, decodes, token }
  return {
    file: linkTo(`../${encodeURIComponent(video.name.toWellFormed())}`, { token }),
    hls: hasHls ? linkTo('master.m3u8', forDevice) : undefined,
    download: hasMp4 ? linkTo('download.mp4', forDevice) : undefined,
    poster: hasPoster ? linkTo('poster.jpg', { token }) : undefined,
    preview: canDraw ? linkTo('preview.webp', { token }) : undefined,
    storyboard: canDraw ? linkTo('storyboard.vtt', { token }) : undefined,
  }
}
