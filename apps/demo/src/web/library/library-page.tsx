import type { JSX } from 'preact'
import { useLocation } from 'preact-iso'
import { useSession } from '../session/session'
import { Icon } from '../ui/icon'
import { Empty, Page } from '../ui/page'
import { ScanBar } from '../ui/scan-bar'
import { Gallery, useCards, usePagedCards } from './gallery'
import { MediaCard } from './media-card'

const KINDS = { '': 'All', video: 'Video', audio: 'Audio' }

export function LibraryPage(): JSX.Element {
  const { user, setup, hasFfmpeg } = useSession()
  const { query, route } = useLocation()
  const { search = '', kind = '' } = query
  const paged = usePagedCards({ search, kind })
  // In the URL, so that Back returns to the same results.
  const filterBy = (change: Record<string, string>): void =>
    route(`/?${new URLSearchParams({ search, kind, ...change })}`, true)

  const tools = (
    <search class="filters">
      <label class="search">
        <Icon name="search" />
        <input
          type="search"
          aria-label="Search"
          placeholder="Search"
          maxLength={200}
          value={search}
          onInput={({ currentTarget }) => filterBy({ search: currentTarget.value })}
        />
      </label>
      <div class="segments">
        {Object.entries(KINDS).map(([value, label]) => (
          <button
            type="button"
            key={value}
            aria-pressed={value === kind}
            onClick={() => filterBy({ kind: value })}
          >
            {label}
          </button>
        ))}
      </div>
    </search>
  )
  const whenEmpty =
    search || kind ? (
      <Empty title="Nothing matches" icon="search">
        Try fewer words.
      </Empty>
    ) : (
      <Empty title={paged.data?.isBusy ? 'Looking for videos' : 'There is nothing to watch yet'}>
        {user?.isAdmin ? (
          <a href="/system">Add a folder</a>
        ) : (
          !user && 'Unlisted videos appear when you sign in.'
        )}
      </Empty>
    )

  return (
    <Page title="Library" tools={tools}>
      {setup && (
        <p class="notice">
          These are samples. To see your own videos here, <a href="/setup">make the admin</a>.
        </p>
      )}
      <ScanBar scan={paged.data?.scan} />
      {user && !search && !kind && paged.offset === 0 && <ContinueWatching />}
      <Gallery paged={paged} whenEmpty={whenEmpty} />
      {!hasFfmpeg && (
        <p class="muted footnote">
          Install ffmpeg for animated previews, seek-bar thumbnails, and sound in files whose audio
          this browser lacks.
        </p>
      )}
    </Page>
  )
}

function ContinueWatching(): JSX.Element | null {
  const cards = useCards({ shelf: 'continue', limit: '4' }).data?.cards ?? []
  if (cards.length === 0) return null
  return (
    <>
      <section aria-label="Continue watching">
        <h2>Continue watching</h2>
        <ul class="cards">
          {cards.map((card) => (
            <MediaCard key={card.id} card={card} />
          ))}
        </ul>
      </section>
      <h2>Everything</h2>
    </>
  )
}
