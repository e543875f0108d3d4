import { type Made, VideoNotFoundError } from '@vs/core'
import { embeddedVtt } from '../probe/embedded-vtt'
import { findSidecar } from '../probe/sidecar-tracks'
import type { Action } from './actions'
import type { Asking, Services } from './asking'
import { answerDownload } from './download-answer'
import { answerMaster, answerRendition } from './hls-answers'
import { answerInfo } from './info-answer'
import { answerPoster, answerPreview, answerStoryboard, answerTiles } from './picture-answers'
import { inMemory, WEBVTT } from './replies'

/** Answers a path below a video, however its URL is spelled. */
export function answer(services: Services, action: Action, asking: Asking): Promise<Made> {
  switch (action.name) {
    case 'info':
      return answerInfo(services, asking)
    case 'master':
      return answerMaster(services, asking)
    case 'rendition':
      return answerRendition(services, asking, action)
    case 'subtitles':
      return answerSubtitles(services, asking, action.track)
    case 'poster':
      return answerPoster(services, asking)
    case 'preview':
      return answerPreview(services, asking)
    case 'storyboard':
      return answerStoryboard(asking)
    case 'tiles':
      return answerTiles(services, asking)
    case 'download':
      return answerDownload(services, asking)
  }
}

async function answerSubtitles(
  { library }: Services,
  { video, file, signal }: Asking,
  id: number,
): Promise<Made> {
  const sidecar = await findSidecar(video, id)
  if (sidecar) return sidecar.open({ signal })
  const vtt = await embeddedVtt(library, file, id)
  if (vtt === undefined) throw new VideoNotFoundError('There is no such track')
  return inMemory(vtt, WEBVTT)
}
