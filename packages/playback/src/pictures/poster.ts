import type { Picture } from '../picture'
import { PlaybackError } from '../playback-error'
import { type Frames, JPEG_OUTPUT, nothingDecoded } from './frames'

/** Where to look, as parts of the duration. The very start is most often a logo or a fade. */
const PLACES = [0.1, 0.3, 0.5, 0.7, 0.85, 0]
const SECONDS_SEARCHED = 3
/** A tenth of the picture must be brighter than this, out of 255. Credits on black are not. */
const DARKEST = 40

/** The first frame that is not dark, or if all are, one from the start. */
export async function drawPoster(frames: Frames): Promise<Picture> {
  const notDark = `signalstats,metadata=select:key=lavfi.signalstats.YHIGH:value=${DARKEST}:function=greater`
  const attempts = [...PLACES.map((place) => [place, notDark] as const), [0, 'null'] as const]
  for (const [place, choice] of attempts) {
    const bytes = await frames
      .draw((input) => [
        ...['-ss', (place * frames.duration).toFixed(3)],
        ...(choice === notDark ? ['-t', `${SECONDS_SEARCHED}`] : []),
        ...input,
        ...['-filter_complex', `${frames.stream(0)}${frames.scale},format=yuvj420p,${choice}`],
        ...['-an', ...JPEG_OUTPUT],
      ])
      .catch(unlessUndecodable)
    if (bytes?.length) return { bytes, contentType: 'image/jpeg' }
  }
  throw nothingDecoded()
}

/** A place may be damaged, or beyond the end of a truncated file, while another is good. */
function unlessUndecodable(error: unknown): undefined {
  if (error instanceof PlaybackError && error.code === 'ffmpeg_failed') return undefined
  throw error
}
