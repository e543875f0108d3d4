import type { ComponentChildren, JSX } from 'preact'
import { useEffect } from 'preact/hooks'
import { useLocation } from 'preact-iso'
import type { Card, CardPage } from '../../api'
import { type Loaded, useLoaded } from '../requests'
import { Await } from '../ui/page'
import { MediaCard } from './media-card'

const PAGE_SIZE = 60

export interface Paged extends Loaded<CardPage> {
  readonly offset: number
  turnTo(offset: number): void
}

/** Cards that are kept fresh while the server is scanning or drawing. */
export function useCards(query: Record<string, string>): Loaded<CardPage> {
  const given = new URLSearchParams(Object.entries(query).filter(([, value]) => value))
  return useLoaded<CardPage>(`/api/media?${given}`, ({ isBusy }) => isBusy && 1000)
}

/** One page of them. Its number is in the URL, so that Back returns to it. */
export function usePagedCards(filter: Record<string, string>): Paged {
  const { path, query, route } = useLocation()
  const offset = /^[1-9]\d{0,5}$/.test(`${query.page}`) ? (Number(query.page) - 1) * PAGE_SIZE : 0
  const loaded = useCards({ ...filter, offset: `${offset}` })
  function turnTo(next: number): void {
    route(`${path}?${new URLSearchParams({ ...query, page: `${next / PAGE_SIZE + 1}` })}`, true)
    scrollTo(0, 0)
  }

  // The last card of the last page may have been removed.
  useEffect(() => {
    const total = loaded.data?.total
    if (total && offset >= total) turnTo(Math.floor((total - 1) / PAGE_SIZE) * PAGE_SIZE)
  }, [loaded.data])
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
