import type { ComponentChildren, JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { Card, CardPage, ScanProgress } from '../../api'
import { type Loaded, useLoaded } from '../requests'
import { countOf } from '../ui/format'
import { Await } from '../ui/page'
import { MediaCard } from './media-card'

const PAGE_SIZE = 60

export interface Paged extends Loaded<CardPage> {
  readonly offset: number
  turnTo(offset: number): void
}

/** One page of cards, kept fresh while the server is scanning or drawing. */
export function useCards(query: Record<string, string>): Paged {
  const filter = `${new URLSearchParams(Object.entries(query).filter(([, value]) => value))}`
  const [place, setPlace] = useState({ filter, offset: 0 })
  const offset = place.filter === filter ? place.offset : 0
  const loaded = useLoaded<CardPage>(
    `/api/media?${filter}&offset=${offset}`,
    ({ isBusy }) => isBusy && 1000,
  )
  function turnTo(next: number): void {
    setPlace({ filter, offset: next })
    scrollTo(0, 0)
  }
  return { ...loaded, offset, turnTo }
}

interface GalleryProps {
  readonly paged: Paged
  readonly whenEmpty: ComponentChildren
  action?(card: Card): ComponentChildren
}

export function Gallery({ paged, whenEmpty, action }: GalleryProps): JSX.Element {
  const { offset, turnTo } = paged
  return (
    <Await loaded={paged}>
      {({ cards, total }) =>
        total === 0 ? (
          whenEmpty
        ) : (
          <>
            <ul class="cards">
              {cards.map((card) => (
                <MediaCard key={card.id} card={card}>
                  {action?.(card)}
                </MediaCard>
              ))}
            </ul>
            {(offset > 0 || total > PAGE_SIZE) && (
              <nav class="pager" aria-label="Pages">
                <button
                  type="button"
                  disabled={offset === 0}
                  onClick={() => turnTo(offset - PAGE_SIZE)}
                >
                  Previous
                </button>
                <span class="muted">
                  {offset + 1}–{offset + cards.length} of {total.toLocaleString('en')}
                </span>
                <button
                  type="button"
                  disabled={offset + PAGE_SIZE >= total}
                  onClick={() => turnTo(offset + PAGE_SIZE)}
                >
                  Next
                </button>
              </nav>
            )}
          </>
        )
      }
    </Await>
  )
}

export function ScanBar({ scan }: { scan?: ScanProgress }): JSX.Element | null {
  if (!scan) return null
  const { phase, done, total } = scan
  const isListing = phase === 'listing'
  return (
    <label class="notice scan">
      {isListing
        ? `Looking for files: ${countOf(done, 'file')} so far`
        : `Reading ${done + 1} of ${countOf(total, 'file')}`}
      <progress key={phase} {...(!isListing && { max: total, value: done })} />
    </label>
  )
}
