// These are loaded late, so that a server without them starts no slower.
import type { VideoStreamOptions } from '@vs/core'
import type { Playback, PlaybackOptions } from '@vs/playback'

const HOW_TO_GET_FFMPEG: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'brew install ffmpeg',
  win32: 'winget install ffmpeg',
}

export async function loadPlayback(
  options: PlaybackOptions,
  tell: (message: string) => void,
): Promise<Playback> {
  const { Playback } = await import('@vs/playback')
  const playback = new Playback(options)
  if (!(await playback.hasFfmpeg())) {
    const command = HOW_TO_GET_FFMPEG[process.platform] ?? 'sudo apt install ffmpeg'
    tell(
      'warning: there is no ffmpeg, so there are no pictures, and nothing is converted. ' +
        `Install it with "${command}" or from ffmpeg.org, or set FFMPEG_PATH.`,
    )
  }
  // Its measure of this machine's speed is truer before any viewer comes.
  await playback.encoder()
  return playback
}

/** It is an optional dependency, and so may not be installed. */
export function loadZeroCopy(): Promise<VideoStreamOptions['zeroCopy']> {
  return import('@vs/zero-copy').then(
    ({ zeroCopy }) => zeroCopy,
    () => undefined,
  )
}
