import { mainTrack, type PlayerInfo, tracksOf } from '../player-info'
import { isPlaylist } from '../server/questions'

/** One way to get the video into the element. */
export interface Way {
  /** The same under any token. */
  readonly name: 'file' | 'hls' | 'common codecs' | 'encoded'
  readonly url: string
}

/** What the viewer has chosen in the menus. */
export interface Wishes {
  /** A track's id. */
  readonly audio?: number
  /** The id of a subtitle track to draw into the picture. */
  readonly burnt?: number
  /** A height, or `auto` to follow the network. Undefined prefers the file itself. */
  readonly quality?: number | 'auto'
}

/** The best first. Each later one asks less of the browser, and more of the server. */
export function waysToPlay(src: string, info: PlayerInfo | undefined, wishes: Wishes): Way[] {
  if (!info) return [{ name: isPlaylist(src) ? 'hls' : 'file', url: src }]
  const burnt = tracksOf(info, 'subtitle').find(({ id }) => id === wishes.burnt)?.burnt
  const hls = burnt ?? info.links.hls
  const file: Way[] = info.state === 'direct' ? [{ name: 'file', url: src }] : []
  if (!hls) return file

  const ways: Way[] = [...(isFileEnough(wishes) ? file : []), { name: 'hls', url: hls }]
  const url = new URL(hls)
  // A browser may claim a codec, and still fail on this film.
  if (url.searchParams.has('decodes')) {
    url.searchParams.delete('decodes')
    ways.push({ name: 'common codecs', url: url.href })
  }
  // A picture smaller than the file's cannot be a copy of it.
  const { height = 0 } = mainTrack(info, 'video') ?? {}
  if (info.transcodes && height > 16) {
    url.searchParams.set('maxHeight', `${height - 1}`)
    ways.push({ name: 'encoded', url: url.href })
  }
  return ways
}

/** Browsers cannot switch the sound of a file. */
function isFileEnough({ audio, burnt, quality }: Wishes): boolean {
  return [audio, burnt, quality].every((wish) => wish === undefined)
}
