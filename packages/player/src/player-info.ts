/** What the player needs to know of a video. A mount's `info.json` is one. */
export interface PlayerInfo {
  /** Whether this browser plays the file itself, needs HLS, or cannot play it. */
  readonly state: 'direct' | 'adaptive' | 'not_playable'
  /** Why it cannot play. */
  readonly reasons?: readonly Reason[]
  /** Relative to `info.json`, or for the `info` property to the page. So are the tracks' URLs. */
  readonly links: { readonly hls?: string; readonly poster?: string; readonly storyboard?: string }
  readonly tracks?: readonly Track[]
  /** In seconds. */
  readonly chapters?: readonly Chapter[]
  readonly tags?: { readonly title?: string; readonly artist?: string }
  /** The time of the first frame on the file's own clock, in seconds. Default: 0. */
  readonly startTime?: number
  /** Whether the server encodes video, and so may offer other qualities. */
  readonly transcodes?: boolean
}

export interface Reason {
  readonly code: string
  readonly message: string
  readonly remedy: string
}

export interface Chapter {
  readonly start: number
  readonly end: number
  readonly title?: string
}

export interface Track {
  readonly id: number
  readonly type: 'video' | 'audio' | 'subtitle'
  readonly name?: string
  readonly language?: string
  readonly default?: boolean
  readonly forced?: boolean
  readonly height?: number
  readonly sidecar?: boolean
  /** The WebVTT of subtitles that are text. */
  readonly url?: string
  /** A playlist whose video has these subtitles drawn into it. */
  readonly burnt?: string
}

export function tracksOf(info: PlayerInfo | undefined, type: Track['type']): Track[] {
  return info?.tracks?.filter((track) => track.type === type) ?? []
}

/** The track that plays unless the viewer chooses another. */
export function mainTrack(info: PlayerInfo | undefined, type: Track['type']): Track | undefined {
  const tracks = tracksOf(info, type)
  return tracks.find((track) => track.default) ?? tracks[0]
}

export function withAbsoluteLinks(info: PlayerInfo, base: string): PlayerInfo {
  const absolute = (link: string | undefined): string | undefined =>
    link && new URL(link, base).href
  const { hls, poster, storyboard } = info.links
  return {
    ...info,
    links: { hls: absolute(hls), poster: absolute(poster), storyboard: absolute(storyboard) },
    tracks: info.tracks?.map((track) => ({
      ...track,
      url: absolute(track.url),
      burnt: absolute(track.burnt),
    })),
  }
}
