import { VideoStream, type VideoStreamOptions } from '@vs/core'
import type { ServerFlags } from './server-flags'

export async function createVideoStream(
  flags: ServerFlags,
  options: VideoStreamOptions = {},
): Promise<VideoStream> {
  return new VideoStream({
    ...options,
    zeroCopy: flags.zeroCopy ? await loadZeroCopy() : undefined,
  })
}

/** It is an optional dependency, and so may not be installed. */
function loadZeroCopy(): Promise<VideoStreamOptions['zeroCopy']> {
  return import('@vs/zero-copy').then(
    ({ zeroCopy }) => zeroCopy,
    () => undefined,
  )
}
