import { writeVtt } from '@vs/subtitles'
import type { Picture } from '../picture'
import { type Frames, JPEG_OUTPUT, nothingDecoded } from './frames'
import type { Sprite } from './picture-types'

const COLUMNS = 10
const MOST_TILES = 100
/** From this many seconds a tile, key frames alone are near enough, and far quicker to decode. */
const KEY_FRAMES_SUFFICE = 3

export const TILE_WIDTH = 160

/** The film's length, and the size of one tile. */
type Shape = Pick<Frames, 'duration' | 'width' | 'height'>

export async function drawSprite(frames: Frames, url: string): Promise<Sprite> {
  return { ...(await drawTiles(frames)), vtt: storyboardOf(frames, url) }
}

export async function drawTiles(frames: Frames): Promise<Picture> {
  const { interval, count, columns } = gridOf(frames)
  const filters = [
    'setpts=PTS-STARTPTS',
    `fps=1/${interval}`,
    frames.scale,
    // The last key frame may come well before the end.
    `tpad=stop=${count}:stop_mode=clone,trim=end_frame=${count}`,
    `tile=${columns}x${Math.ceil(count / columns)},format=yuvj420p`,
  ]
  const bytes = await frames.draw((input) => [
    ...(interval >= KEY_FRAMES_SUFFICE ? ['-skip_frame', 'nokey'] : []),
    ...input,
    ...['-filter_complex', frames.stream(0) + filters.join(','), '-an', ...JPEG_OUTPUT],
  ])
  if (bytes.length === 0) throw nothingDecoded()
  return { bytes, contentType: 'image/jpeg' }
}

/** The WebVTT that names each tile of the image at `url`. */
export function storyboardOf(shape: Shape, url: string): string {
  const { duration, width, height } = shape
  const { interval, count, columns } = gridOf(shape)
  const cues = Array.from({ length: count }, (_, n) => ({
    start: n * interval,
    end: n === count - 1 ? Math.max(duration, n * interval + 0.001) : (n + 1) * interval,
    text: `${url}#xywh=${(n % columns) * width},${Math.floor(n / columns) * height},${width},${height}`,
  }))
  return writeVtt({ cues })
}

function gridOf({ duration }: Shape): { interval: number; count: number; columns: number } {
  const interval = Math.max(1, Math.ceil(duration / MOST_TILES))
  const count = Math.max(1, Math.round(duration / interval))
  return { interval, count, columns: Math.min(COLUMNS, count) }
}
