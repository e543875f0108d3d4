import type { Made, MountedFile, PathBelow, StreamRequest } from '@vs/core'
import { actionAtEndOf } from './actions'
import { answer } from './answer'
import { type Services, wishesOf } from './asking'
import { refusalFor } from './replies'

/** A mount's spelling of a video's URLs: each lies below the video's own path. */
export function pathBelow(services: Services, path: string): PathBelow | undefined {
  const found = actionAtEndOf(path)
  if (!found?.before) return undefined
  const { action, before } = found
  return {
    filePath: before,
    isVersioned: action.name === 'rendition',
    // The file comes first: where there is none, the answer is 404 whatever the parameters are.
    open: (video: MountedFile, request: StreamRequest, signal?: AbortSignal): Promise<Made> =>
      services.library
        .use(
          video.source,
          (file) =>
            answer(services, action, { ...wishesOf(request, services), video, file, signal }),
          { signal },
        )
        .catch(refusalFor),
  }
}
