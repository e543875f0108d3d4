/** What a path below a video asks for. */
export type Action =
  | { readonly name: (typeof NAMED)[keyof typeof NAMED] }
  | { readonly name: 'subtitles'; readonly track: number }
  | RenditionAction

export interface RenditionAction {
  readonly name: 'rendition'
  readonly version: string
  readonly track: number
  /** As the URL has it, such as `2-aac` or `1-720p`. */
  readonly folder: string
  readonly aac?: 'plain' | 'surround'
  readonly rung?: number
  /** The subtitle track that is burnt in. */
  readonly burn?: number
  /** `index.m3u8`, `init.mp4` or a segment's name. */
  readonly file: string
}

const NAMED = {
  '/info.json': 'info',
  '/master.m3u8': 'master',
  '/poster.jpg': 'poster',
  '/preview.webp': 'preview',
  '/storyboard.vtt': 'storyboard',
  '/storyboard.jpg': 'tiles',
  '/download.mp4': 'download',
} as const
const SUBTITLES = /\/subtitles\/(\d+)\.vtt$/
const RENDITION =
  /\/hls\/([\da-f]+)\/(([1-9]\d*)(?:-(aac6?)|-([1-9]\d*)p(?:-s([1-9]\d*))?)?)\/(index\.m3u8|init\.mp4|(?:0|[1-9]\d*)\.(?:m4s|vtt))$/

/** The action that the end of a path names, and what stands before it. */
export function actionAtEndOf(path: string): { action: Action; before: string } | undefined {
  const ending = (action: Action, { length }: string): { action: Action; before: string } => ({
    action,
    before: path.slice(0, -length),
  })
  const last = path.slice(path.lastIndexOf('/'))
  if (Object.hasOwn(NAMED, last)) return ending({ name: NAMED[last as keyof typeof NAMED] }, last)

  const subtitles = SUBTITLES.exec(path)
  if (subtitles) return ending({ name: 'subtitles', track: Number(subtitles[1]) }, subtitles[0])

  const [whole, version = '', folder = '', track, aac, rung, burn, file = ''] =
    RENDITION.exec(path) ?? []
  if (!whole) return undefined
  const made = {
    aac: aac === undefined ? undefined : aac === 'aac' ? ('plain' as const) : ('surround' as const),
    rung: Number(rung) || undefined,
    burn: Number(burn) || undefined,
  }
  return ending({ name: 'rendition', version, folder, track: Number(track), ...made, file }, whole)
}
