import '@vs/player'
import type { PlayerInfo, VsPlayer } from '@vs/player'
import type { JSX } from 'preact'
import { useMemo, useRef } from 'preact/hooks'
import type { Details } from '../../api'
import { useHistory } from './use-history'

interface PlayerProps {
  readonly details: Details
  readonly autoplay?: boolean
  onEnded?(): void
  onDelivery?(delivery: VsPlayer['delivery']): void
}

export function Player({ details, autoplay, onEnded, onDelivery }: PlayerProps): JSX.Element {
  const { id, kind, title, file, captions, position = 0, duration = 0 } = details
  const player = useRef<VsPlayer>(null)
  useHistory(player, id)
  return (
    <vs-player
      ref={player}
      class={`stage ${kind}`}
      src={file}
      info={useMemo(() => infoOf(details), [details])}
      start={kind === 'video' && position < duration * 0.95 ? position : 0}
      label={title}
      autoplay={autoplay}
      onEnded={onEnded}
      onLoadStart={({ currentTarget }) => onDelivery?.(currentTarget.delivery)}
    >
      {captions.map(({ src, label, language }) => (
        <track key={src} kind="subtitles" src={src} label={label} srclang={language} />
      ))}
    </vs-player>
  )
}

/** The app has routes of its own, so it tells the player what a mount's `info.json` would. */
function infoOf(details: Details): PlayerInfo {
  const { prediction, kind, title, artist, stream, poster, thumbnails, audioTracks } = details
  const sounds = audioTracks.map(({ id, label, isDefault }) => ({
    id,
    type: 'audio' as const,
    name: label,
    default: isDefault,
  }))
  return {
    ...prediction,
    links: { hls: stream, poster, storyboard: thumbnails },
    tags: { title, artist },
    tracks: [...(kind === 'video' ? [{ id: 0, type: 'video' as const }] : []), ...sounds],
  }
}
