import type { JSX } from 'preact'
import type { Card, Details } from '../../api'
import { formatDuration } from '../ui/format'
import { Icon } from '../ui/icon'
import { Panel } from '../ui/page'

export function neighboursOf({ id, queue }: Details): { previous?: Card; next?: Card } {
  const index = queue.findIndex((card) => card.id === id)
  return index === -1 ? {} : { previous: queue[index - 1], next: queue[index + 1] }
}

export function Queue({
  details,
  onPick,
}: {
  details: Details
  onPick(card: Card): void
}): JSX.Element {
  const neighbours = neighboursOf(details)
  return (
    <Panel title="Queue">
      <div class="actions">
        {(['previous', 'next'] as const).map((way) => (
          <button
            type="button"
            key={way}
            disabled={!neighbours[way]}
            onClick={() => onPick(neighbours[way] as Card)}
          >
            <Icon name={way} />
            {way === 'next' ? 'Next' : 'Previous'}
          </button>
        ))}
      </div>
      <ol class="queue">
        {details.queue.map(({ id, title, artist, duration }) => (
          <li key={id}>
            <a href={`/watch/${id}`} aria-current={id === details.id}>
              <strong>{title}</strong>
              <span class="muted">{artist}</span>
              <span class="muted">{duration && formatDuration(duration)}</span>
            </a>
          </li>
        ))}
      </ol>
    </Panel>
  )
}
