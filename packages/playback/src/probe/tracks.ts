import type { Probe, Track, VideoTrack } from './probe-types'

/** Some writers store a cover as a video track of one picture. */
const STILL_CODECS = new Set(['mjpeg', 'png', 'bmp', 'gif'])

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
  return preferred(videos.filter(({ codec }) => !STILL_CODECS.has(codec))) ?? videos[0]
}

/** A track's place among those of its type, which is how ffmpeg and the container count. */
export function ordinalOf(probe: Probe, track: Track): number {
  return tracksOf(probe, track.type).findIndex(({ id }) => id === track.id)
}
