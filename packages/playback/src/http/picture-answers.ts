import type { Made } from '@vs/core'
import type { Picture } from '../picture'
import { type Frames, sizeOf } from '../pictures/frames'
import { drawPoster, POSTER_WIDTH } from '../pictures/poster'
import { drawPreview, PREVIEW_WIDTH } from '../pictures/preview'
import { drawTiles, storyboardOf, TILE_WIDTH } from '../pictures/sprite'
import { readCoverArt } from '../probe/cover-art'
import { mainVideo } from '../probe/tracks'
import { type Asking, linkTo, type Services } from './asking'
import { momentIn, widthIn } from './parameters'
import { inMemory, WEBVTT } from './replies'

export async function answerPoster(services: Services, asking: Asking): Promise<Made> {
  const { file, query } = asking
  const width = widthIn(query) ?? POSTER_WIDTH
  const time = momentIn(query, file.probe)
  const cover = mainVideo(file.probe) ? undefined : await readCoverArt(file)
  if (cover) return inMemory(cover.bytes, cover.contentType)
  const subject = time === undefined ? 'poster' : `poster-at-${time}`
  return kept(services, asking, subject, width, (frames) => drawPoster(frames, time))
}

export function answerPreview(services: Services, asking: Asking): Promise<Made> {
  return kept(services, asking, 'preview', PREVIEW_WIDTH, drawPreview)
}

export function answerTiles(services: Services, asking: Asking): Promise<Made> {
  return kept(services, asking, 'storyboard', TILE_WIDTH, drawTiles)
}

/** Where each tile lies follows from the probe, so nothing is drawn until a player shows one. */
export async function answerStoryboard({ file: { probe }, token }: Asking): Promise<Made> {
  const shape = { ...sizeOf(probe, TILE_WIDTH), duration: probe.duration }
  return inMemory(storyboardOf(shape, linkTo('storyboard.jpg', { token })), WEBVTT)
}

async function kept(
  { painter, stores }: Services,
  { video, file, signal }: Asking,
  subject: string,
  width: number,
  draw: (frames: Frames) => Promise<Picture>,
): Promise<Made> {
  const { bytes, contentType } = await painter.once(file, subject, stores.for(video), {
    width,
    signal,
    draw,
  })
  return inMemory(bytes, contentType)
}
