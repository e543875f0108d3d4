/** What a path below a video asks for. */
export type Action =
  | { readonly name: (typeof NAMED)[keyof typeof NAMED] }
  | { readonly name: 'subtitles'; readonly track: number }
  | RenditionAction

export interface RenditionAction {
  readonly name: 'rendition'
  readonly version: string
  readonly track: number
  readonly convert: boolean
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
  /\/hls\/([\da-f]+)\/([1-9]\d*)(-aac)?\/(index\.m3u8|init\.mp4|(?:0|[1-9]\d*)\.(?:m4s|vtt))$/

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

  const [whole, version = '', track, convert, file = ''] = RENDITION.exec(path) ?? []
  if (!whole) return undefined
  return ending(
    { name: 'rendition', version, track: Number(track), convert: Boolean(convert), file },
    whole,
  )
}
