import type Hls from 'hls.js'
import type { RefObject } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import type { Details } from '../../api'

const BROKEN = 'Playback stopped. The file may be damaged, or the server out of reach.'

/**
 * Feeds the element: the file itself where that plays, and otherwise HLS. Browsers cannot switch
 * the audio track of a file, so choosing one also moves to HLS. Gives what went wrong, if anything.
 */
export function useStream(
  ref: RefObject<HTMLVideoElement | null>,
  details: Details,
  audioTrack: number | undefined,
): string | undefined {
  const { file, stream, prediction, position = 0, duration = 0, kind } = details
  const needsHls = prediction.state === 'adaptive' || audioTrack !== undefined
  const [failure, setFailure] = useState<string>()
  const [hls, setHls] = useState<Hls>()
  const resumeAt = useRef(kind === 'video' && position < duration * 0.95 ? position : 0)

  useEffect(() => {
    const video = ref.current as HTMLVideoElement
    let player: Hls | undefined
    let hasLeft = false

    function playNatively(url: string): void {
      video.src = url
      video.currentTime = resumeAt.current
    }

    async function playHls(): Promise<void> {
      const { default: HlsPlayer } = await import('hls.js')
      if (hasLeft) return
      if (!HlsPlayer.isSupported()) return playNatively(stream)
      // The page brings its own <track> elements, which are the same for both ways of playing.
      const ownCaptions = {
        subtitleTrackController: undefined,
        subtitleStreamController: undefined,
        timelineController: undefined,
      }
      player = new HlsPlayer({
        ...ownCaptions,
        startPosition: resumeAt.current,
        enableWorker: false,
      })
      player.on(HlsPlayer.Events.ERROR, (_, { fatal }) => fatal && setFailure(BROKEN))
      player.on(HlsPlayer.Events.AUDIO_TRACKS_UPDATED, () => setHls(player))
      player.loadSource(stream)
      player.attachMedia(video)
    }

    video.onerror = (): void => setFailure(BROKEN)
    if (needsHls) playHls().catch(() => setFailure(BROKEN))
    else playNatively(file)
    return () => {
      hasLeft = true
      resumeAt.current = video.currentTime
      video.onerror = null
      player?.destroy()
      video.removeAttribute('src')
      video.load()
    }
  }, [ref, file, stream, needsHls])

  useEffect(() => {
    if (hls && audioTrack !== undefined) hls.audioTrack = audioTrack
  }, [hls, audioTrack])

  return failure
}
