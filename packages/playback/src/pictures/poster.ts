import type { Picture } from '../picture'
import { PlaybackError } from '../playback-error'
import { type Frames, JPEG_OUTPUT, nothingDecoded, seekTo } from './frames'

/** Where to look, as parts of the duration. The very start is most often a logo or a fade. */
const PLACES = [0.1, 0.3, 0.5, 0.7, 0.85, 0]
const SECONDS_SEARCHED = 3
/** A tenth of the picture must be brighter than this, out of 255. Credits on black are not. */
const DARKEST = 40

const NOT_DARK = `signalstats,metadata=select:key=lavfi.signalstats.YHIGH:value=${DARKEST}:function=greater`

export const POSTER_WIDTH = 640

/** Where ffmpeg begins to read and for how long, and the filter that picks a frame. */
interface Attempt {
  readonly from: number
  readonly seconds?: number
  readonly choice: string
}

/** The frame at `time`. Without one, the first that is not dark, or if all are, one from the start. */
export async function drawPoster(frames: Frames, time?: number): Promise<Picture> {
  const attempts = time === undefined ? searches(frames) : approaches(frames, time)
  for (const { from, seconds, choice } of [...attempts, { from: 0, choice: 'null' }]) {
    const bytes = await frames
      .draw((input) => [
        ...[...seekTo(from), ...(seconds ? ['-t', `${seconds}`] : []), ...input],
        ...[
          '-filter_complex',
          `${frames.stream(0)}${frames.deinterlace},${frames.scale},format=yuvj420p,${choice}`,
        ],
        ...['-an', ...JPEG_OUTPUT],
      ])
      .catch(unlessUndecodable)
    if (bytes?.length) return { bytes, contentType: 'image/jpeg' }
  }
  throw nothingDecoded()
}

function searches({ duration, runUp }: Frames): Attempt[] {
  if (runUp === Infinity) return [{ from: 0, seconds: 10 * SECONDS_SEARCHED, choice: NOT_DARK }]
  return PLACES.map((place) => ({
    from: place * duration,
    seconds: SECONDS_SEARCHED,
    choice: NOT_DARK,
  }))
}

/** The video may end before the sound does, so ever earlier times are tried. */
function approaches({ duration, runUp }: Frames, time: number): Attempt[] {
  const latest = Math.min(time, duration - 0.1)
  const times = new Set([0, 1, 10].map((back) => Math.max(0, latest - back)))
  return [...times].map((at) => {
    const from = Math.max(0, at - runUp)
    return { from, choice: `trim=start=${(at - from).toFixed(3)}` }
  })
}

/** A place may be damaged, or beyond the end of a truncated file, while another is good. */
function unlessUndecodable(error: unknown): undefined {
  if (error instanceof PlaybackError && error.code === 'ffmpeg_failed') return undefined
  throw error
}
