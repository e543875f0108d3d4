import type { ComponentChildren, JSX } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import type { Card } from '../../api'
import { useSession } from '../session/session'
import { formatDuration } from '../ui/format'
import { Icon } from '../ui/icon'

const STATE_LABELS = {
  damaged: 'Damaged',
  missing: 'Not available',
  new: undefined,
  ready: undefined,
}

export function MediaCard({
  card,
  children,
}: {
  card: Card
  children?: ComponentChildren
}): JSX.Element {
  const { user, hasFfmpeg } = useSession()
  const { id, kind, title, artist, duration, position, state, poster, preview } = card
  const [isActive, setIsActive] = useState(false)
  const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches
  const note = [artist, user && !user.isGuest && (card.isPublic ? 'Public' : 'Unlisted')]
    .filter(Boolean)
    .join(' · ')
  return (
    <li class="card">
      <a
        href={`/watch/${id}`}
        onPointerEnter={() => setIsActive(true)}
        onPointerLeave={() => setIsActive(false)}
        onFocus={() => setIsActive(true)}
        onBlur={() => setIsActive(false)}
      >
        <div class={`art ${kind}`}>
          <Icon name={state === 'damaged' ? 'warning' : kind} />
          {poster && <img src={poster} alt="" loading="lazy" />}
          {!poster && !hasFfmpeg && kind === 'video' && state === 'ready' && (
            <OwnFrame card={card} />
          )}
          {preview && isActive && !isCalm && <img class="preview" src={preview} alt="" />}
          {STATE_LABELS[state] && <span class="tag alarm">{STATE_LABELS[state]}</span>}
          {duration && <span class="tag duration">{formatDuration(duration)}</span>}
          {duration && position ? (
            <progress max={duration} value={position} aria-label="Watched" />
          ) : null}
        </div>
        <strong>{title}</strong>
      </a>
      <span class="muted">{note}</span>
      {children}
    </li>
  )
}

/** With no poster, the browser decodes one frame itself. It keeps a picture, and no open player. */
function OwnFrame({ card: { file, duration = 0 } }: { card: Card }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null)
  useEffect(() => {
    const target = canvas.current as HTMLCanvasElement
    const video = Object.assign(document.createElement('video'), {
      preload: 'metadata',
      muted: true,
    })
    function release(): void {
      video.removeAttribute('src')
      video.load()
    }
    video.onloadedmetadata = (): void => {
      video.currentTime = duration / 5
    }
    video.onseeked = (): void => {
      target.height = (target.width * video.videoHeight) / (video.videoWidth || 1)
      target.getContext('2d')?.drawImage(video, 0, 0, target.width, target.height)
      release()
    }
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return
      observer.disconnect()
      video.src = file
    })
    observer.observe(target)
    return () => {
      observer.disconnect()
      release()
    }
  }, [file, duration])
  return <canvas ref={canvas} width="480" />
}
