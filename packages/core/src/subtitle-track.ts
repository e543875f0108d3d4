/** The attributes of a `<track>` element. Escape them as any text that goes into a page. */
export interface SubtitleTrack {
  /** `captions` also describe sounds. Default: `subtitles`. */
  readonly kind: 'subtitles' | 'captions'
  /** The URL of the WebVTT, percent-encoded. */
  readonly src: string
  /** A BCP 47 tag. Default: `und`. */
  readonly srclang: string
  /** For the player’s menu. Default: the language’s name in that language. */
  readonly label: string
}
