import { DEMUXED_CONTAINERS } from '../containers/demuxer'
import type { Probe, SubtitleTrack, Track, VideoTrack } from './probe-types'

/** In seconds. Tracks of an ordinary file begin and end within this of each other. */
export const LEAST_LEAD = 0.5
/** Some writers store a cover as a video track of one picture. */
const STILL_CODECS = new Set(['mjpeg', 'png', 'bmp', 'gif'])
const PICTURE_SUBTITLES = new Set(['hdmv_pgs_subtitle', 'dvd_subtitle', 'dvb_subtitle', 'xsub'])

export function tracksOf<Type extends Track['type']>(
  { tracks }: Pick<Probe, 'tracks'>,
  type: Type,
): Extract<Track, { type: Type }>[] {
  return tracks.filter((track): track is Extract<Track, { type: Type }> => track.type === type)
}

/** The one that a player picks unasked. */
export function preferred<Kind extends Track>(tracks: readonly Kind[]): Kind | undefined {
  return tracks.find((track) => track.default) ?? tracks[0]
}

export function mainVideo(probe: Probe): VideoTrack | undefined {
  const videos = tracksOf(probe, 'video')
  return preferred(videos.filter((video) => !isStill(video))) ?? videos[0]
}

/** A track's place among those of its type, which is how ffmpeg and the container count. */
export function ordinalOf(probe: Pick<Probe, 'tracks'>, track: Track): number {
  return tracksOf(probe, track.type).findIndex(({ id }) => id === track.id)
}

/** Whether the file can be taken apart without ffmpeg. */
export function isDemuxed({ container, opaque }: Probe): boolean {
  return DEMUXED_CONTAINERS.includes(container) && !opaque
}

/** Whether ffmpeg finds the key frame before any time. In these it lands anywhere near. */
export function seeksExactly(probe: Probe): boolean {
  return canSeek(probe) && !['ts', 'mpegts', 'mpeg', 'wtv'].includes(probe.container)
}

/** The subtitles that can only be shown by drawing them into the video. */
export function pictureSubtitlesOf(probe: Probe): SubtitleTrack[] {
  return tracksOf(probe, 'subtitle').filter(({ codec }) => PICTURE_SUBTITLES.has(codec))
}

export function isStill({ codec }: VideoTrack): boolean {
  return STILL_CODECS.has(codec)
}

/** The one kind of file that the demuxer does not read, and whose video can still be copied into HLS. */
export function isH264InFlv(probe: Probe): boolean {
  return probe.container === 'flv' && mainVideo(probe)?.codec === 'h264'
}

/** A raw stream has no times. ffmpeg counts its frames from the start, and after a seek it only guesses. */
export function canSeek({ container }: Pick<Probe, 'container'>): boolean {
  return !['mpegvideo', 'h264', 'hevc', 'm4v', 'gif'].includes(container)
}
