import 'media-chrome'
import 'media-chrome/menu'
import type { NotPlayable } from '@vs/playback'
import type { JSX } from 'preact'
import { useRef } from 'preact/hooks'
import type { Details } from '../../api'
import { Icon } from '../ui/icon'
import { Empty, Problem } from '../ui/page'
import { useHistory } from './use-history'
import { useStream } from './use-stream'

interface PlayerProps {
  readonly details: Details
  readonly autoplay?: boolean
  /** Undefined until the viewer has chosen one. */
  readonly audioTrack?: number
  onEnded?(): void
}

export function Player(props: PlayerProps): JSX.Element {
  const { prediction } = props.details
  return prediction.state === 'not_playable' ? (
    <CannotPlay prediction={prediction} />
  ) : (
    <Controls {...props} />
  )
}

function Controls({ details, autoplay, audioTrack, onEnded }: PlayerProps): JSX.Element {
  const { id, kind, title, poster, captions, thumbnails } = details
  const video = useRef<HTMLVideoElement>(null)
  const failure = useStream(video, details, audioTrack)
  useHistory(video, id)
  return (
    <>
      <media-controller class={`stage ${kind}`}>
        {/* biome-ignore lint/a11y/useMediaCaption: the tracks are there when the file has any. */}
        <video
          ref={video}
          slot="media"
          aria-label={title}
          poster={poster}
          autoplay={autoplay}
          playsInline
          onEnded={onEnded}
        >
          {captions.map(({ src, label, language }) => (
            <track key={src} kind="subtitles" src={src} label={label} srclang={language} />
          ))}
          {thumbnails && <track default kind="metadata" label="thumbnails" src={thumbnails} />}
        </video>
        <media-loading-indicator slot="centered-chrome" noautohide />
        <media-captions-menu hidden anchor="auto" />
        <media-playback-rate-menu hidden anchor="auto" />
        <media-control-bar noautohide={kind === 'audio' || undefined}>
          <media-play-button notooltip />
          <media-time-range>
            <span slot="preview" aria-hidden="true">
              <media-preview-thumbnail />
            </span>
            <media-preview-time-display slot="preview" />
          </media-time-range>
          <media-time-display showduration notoggle />
          <media-mute-button notooltip />
          <media-volume-range />
          {captions.length > 0 && <media-captions-menu-button notooltip />}
          <media-playback-rate-menu-button notooltip>
            <span slot="icon">
              <Icon name="speed" />
            </span>
          </media-playback-rate-menu-button>
          {kind === 'video' && <media-fullscreen-button notooltip />}
        </media-control-bar>
      </media-controller>
      <Problem message={failure} />
    </>
  )
}

function CannotPlay({ prediction }: { prediction: NotPlayable }): JSX.Element {
  return (
    <div class="stage refused">
      <Empty title="This file cannot play in this browser" icon="warning">
        {prediction.reasons.map(({ message, remedy }) => (
          <p key={message}>
            {message} {remedy}
          </p>
        ))}
      </Empty>
    </div>
  )
}
