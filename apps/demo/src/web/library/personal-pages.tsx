import type { ComponentChildren, JSX } from 'preact'
import type { Card } from '../../api'
import { call, useAction } from '../requests'
import { OnlyFor } from '../session/only-for'
import { Confirm } from '../ui/forms'
import { Icon } from '../ui/icon'
import { Empty, Page, Problem } from '../ui/page'
import { Gallery, type Paged, usePagedCards } from './gallery'

export function ListPage(): JSX.Element {
  return (
    <Page title="My list">
      <OnlyFor>
        <PersonalShelf shelf="saved" paged={usePagedCards({ shelf: 'saved' })}>
          <Empty title="Your list is empty" icon="add">
            Add to it with My list, under the player.
          </Empty>
        </PersonalShelf>
      </OnlyFor>
    </Page>
  )
}

export function HistoryPage(): JSX.Element {
  const paged = usePagedCards({ shelf: 'history' })
  const clear = (
    <Confirm
      label="Delete history"
      question="Delete all your history?"
      onConfirm={() => call('DELETE', '/api/history').then(paged.reload)}
    >
      Videos will start from the beginning again.
    </Confirm>
  )
  return (
    <Page title="History" tools={Boolean(paged.data?.total) && clear}>
      <OnlyFor>
        <PersonalShelf shelf="history" paged={paged}>
          <Empty title="You have watched nothing yet">Only you can see your history.</Empty>
        </PersonalShelf>
      </OnlyFor>
    </Page>
  )
}

function PersonalShelf({
  shelf,
  paged,
  children,
}: {
  shelf: string
  paged: Paged
  children: ComponentChildren
}): JSX.Element {
  const { error, run } = useAction()
  const removeButton = ({ id, title }: Card): JSX.Element => (
    <button
      type="button"
      class="quiet corner"
      aria-label={`Remove ${title}`}
      onClick={() => run(() => call('DELETE', `/api/${shelf}/${id}`).then(paged.reload))}
    >
      <Icon name="remove" />
    </button>
  )
  return (
    <>
      <Problem message={error} />
      <Gallery paged={paged} whenEmpty={children} action={removeButton} />
    </>
  )
}
