import type { Picture } from '../picture'
import { PlaybackError } from '../playback-error'
import { type Frames, nothingDecoded, seekTo } from './frames'

export const PREVIEW_WIDTH = 320

const PLACES = [0.15, 0.38, 0.61, 0.84]
const CLIP_SECONDS = 1
const FRAME_RATE = 10
const WEBP = ['-c:v', 'libwebp_anim', '-quality', '60', '-compression_level', '2', '-f', 'webp']
const GIF_PALETTE = 'split[a][b];[a]palettegen[palette];[b][palette]paletteuse'

/** A looping WebP of four moments, or a GIF where ffmpeg was built without WebP. */
export async function drawPreview(frames: Frames): Promise<Picture> {
  try {
    return { bytes: await drawClips(frames, 'null', WEBP), contentType: 'image/webp' }
  } catch (error) {
    if (!(error instanceof PlaybackError) || error.code !== 'ffmpeg_failed') throw error
    return { bytes: await drawClips(frames, GIF_PALETTE, ['-f', 'gif']), contentType: 'image/gif' }
  }
}

async function drawClips(frames: Frames, lastFilter: string, output: string[]): Promise<Buffer> {
  const whole = PLACES.length * CLIP_SECONDS
  const spread = PLACES.map((place) => place * frames.duration)
  // Seeking may find no key frame, as in a transport stream with few of them. The start has one.
  for (const starts of frames.duration > 2 * whole && frames.runUp < Infinity
    ? [spread, [0]]
    : [[0]]) {
    const shape = `${frames.deinterlace},fps=${FRAME_RATE},${frames.scale},trim=duration=${whole / starts.length},setpts=PTS-STARTPTS`
    const graph = [
      ...starts.map((_, n) => `${frames.stream(n)}${shape}[clip${n}]`),
      `${starts.map((_, n) => `[clip${n}]`).join('')}concat=n=${starts.length},${lastFilter}`,
    ]
    const bytes = await frames.draw((input) => [
      ...starts.flatMap((start) => [...seekTo(start), ...input]),
      ...['-filter_complex', graph.join(';'), '-an', '-loop', '0', ...output],
    ])
    if (bytes.length > 0) return bytes
  }
  throw nothingDecoded()
}
