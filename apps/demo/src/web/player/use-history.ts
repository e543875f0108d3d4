import type { VsPlayer } from '@vs/player'
import type { RefObject } from 'preact'
import { useLayoutEffect } from 'preact/hooks'
import { call } from '../requests'
import { useSession } from '../session/session'

const EVERY_SECONDS = 10

/** Tells the server how far a signed-in person has watched. */
export function useHistory(ref: RefObject<VsPlayer | null>, id: string): void {
  const { user } = useSession()
  useLayoutEffect(() => {
    const video = ref.current
    if (!user || !video) return undefined
    let position = 0
    let saved = 0

    function save(): void {
      if (position === saved) return
      saved = position
      // A lost position is not worth an interruption.
      call('PUT', `/api/history/${id}`, { position }).catch(() => {})
    }

    function onTime(): void {
      // The time falls to 0 while the source is being changed.
      if (!video || video.readyState === 0) return
      position = video.currentTime
      if (video.paused || saved === 0 || Math.abs(position - saved) >= EVERY_SECONDS) save()
    }

    const left = new AbortController()
    for (const name of ['timeupdate', 'pause']) video.addEventListener(name, onTime, left)
    addEventListener('pagehide', save, left)
    return () => {
      left.abort()
      save()
    }
  }, [ref, id, user])
}
