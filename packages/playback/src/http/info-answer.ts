import type { Made } from '@vs/core'
import type { Programs } from '../ffmpeg/programs'
import { offerHls, offerMp4, predictHere } from '../predict/predict-here'
import type { Prediction } from '../predict/prediction-types'
import { type Chapter, chaptersOf } from '../probe/chapters'
import type { Tags, Track } from '../probe/probe-types'
import { sidecarTracksOf } from '../probe/sidecar-tracks'
import { mainVideo } from '../probe/tracks'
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
  readonly tags: Tags
  /** The file's own, and then its sidecar subtitles. Subtitles that are text have the `url` of their WebVTT. */
  readonly tracks: readonly (Track & { readonly url?: string; readonly sidecar?: true })[]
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

export async function answerInfo({ library }: Services, asking: Asking): Promise<Made> {
  const { video, file, device, token, vary } = asking
  const { container, duration, tags, tracks } = file.probe
  const [prediction, sidecars, chapters, links] = await Promise.all([
    predictHere(file.probe, device, library.programs),
    sidecarTracksOf(video),
    chaptersOf(library, file),
    linksOf(asking, library.programs),
  ])
  const linked = (track: Track): VideoInfo['tracks'][number] =>
    track.type === 'subtitle' && track.text
      ? { ...track, url: linkTo(`subtitles/${track.id}.vtt`, { token }) }
      : track
  const info: VideoInfo = {
    ...prediction,
    container,
    duration,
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
  { video, file: { probe }, device, token }: Asking,
  programs: Programs,
): Promise<VideoInfo['links']> {
  const hasVideo = mainVideo(probe) !== undefined
  const canDraw = hasVideo && !probe.encrypted && (await programs.has('ffmpeg'))
  const hasHls = (await offerHls(probe, device, programs)).reasons.length === 0
  const hasMp4 =
    isOwnDownload(probe, device) || (await offerMp4(probe, device, programs)).reasons.length === 0
  const hasPoster = hasVideo ? canDraw : probe.coverArt !== undefined
  const forDevice = { device: device.name, token }
  return {
    file: linkTo(`../${encodeURIComponent(video.name.toWellFormed())}`, { token }),
    hls: hasHls ? linkTo('master.m3u8', forDevice) : undefined,
    download: hasMp4 ? linkTo('download.mp4', forDevice) : undefined,
    poster: hasPoster ? linkTo('poster.jpg', { token }) : undefined,
    preview: canDraw ? linkTo('preview.webp', { token }) : undefined,
    storyboard: canDraw ? linkTo('storyboard.vtt', { token }) : undefined,
  }
}
