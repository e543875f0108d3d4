import type { Made } from '@vs/core'
import type { Picture } from '../picture'
import { sizeOf } from '../pictures/frames'
import type { Commission } from '../pictures/painter'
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
  return kept(services, asking, subject, { width, draw: (frames) => drawPoster(frames, time) })
}

export function answerPreview(services: Services, asking: Asking): Promise<Made> {
  return kept(services, asking, 'preview', { width: PREVIEW_WIDTH, draw: drawPreview })
}

export function answerTiles(services: Services, asking: Asking): Promise<Made> {
  return kept(services, asking, 'storyboard', {
    width: TILE_WIDTH,
    draw: drawTiles,
    readsWholeFile: true,
  })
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
  commission: Omit<Commission<Picture>, 'signal'>,
): Promise<Made> {
  const { bytes, contentType } = await painter.once(file, subject, stores.for(video), {
    ...commission,
    signal,
  })
  return inMemory(bytes, contentType)
}
