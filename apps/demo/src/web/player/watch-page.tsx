import type { Prediction, Step } from '@vs/playback'
import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { useLocation, useRoute } from 'preact-iso'
import type { Card, Details } from '../../api'
import { call, type Loaded, useAction, useLoaded } from '../requests'
import { SignInLink } from '../session/only-for'
import { useSession } from '../session/session'
import { Icon } from '../ui/icon'
import { Await, Problem, useTitle } from '../ui/page'
import { FilmDetails } from './film-details'
import { ManagePanel } from './manage-panel'
import { Player } from './player'
import { neighboursOf, Queue } from './queue'
import { ShareDialog } from './share-dialog'

/** It asks again for as long as jobs are still working on the file. */
function useDetails(): Loaded<Details> {
  const { params, query } = useRoute()
  const token = query.token ? `?token=${encodeURIComponent(query.token)}` : ''
  const loaded = useLoaded<Details>(
    `/api/media/${encodeURIComponent(`${params.id}`)}${token}`,
    ({ isChanging }) => isChanging && 2000,
  )
  const data = loaded.data?.id === params.id ? loaded.data : undefined
  useTitle(data?.title ?? 'Watch')
  return { ...loaded, data }
}

export function EmbedPage(): JSX.Element {
  return (
    <main class="embed">
      <Await loaded={useDetails()}>
        {(details) => (
          <>
            <h1 class="unseen">{details.title}</h1>
            <Player details={details} />
          </>
        )}
      </Await>
    </main>
  )
}

export function WatchPage(): JSX.Element {
  const loaded = useDetails()
  const { user } = useSession()
  return (
    <main id="main" class="page watch">
      {!loaded.data && <h1 class="unseen">Watch</h1>}
      <Await loaded={loaded}>
        {(details) => <Watch key={details.id} details={details} onChange={loaded.reload} />}
      </Await>
      {loaded.error && !loaded.data && !user && (
        <p class="footnote">
          <SignInLink />
        </p>
      )}
    </main>
  )
}

function Watch({ details, onChange }: { details: Details; onChange(): void }): JSX.Element {
  const { id, title, artist, file, isSaved, prediction, queue } = details
  const { user } = useSession()
  const { route } = useLocation()
  const { error, run } = useAction()
  const [isHls, setIsHls] = useState(false)
  const [isSharing, setIsSharing] = useState(false)
  const play = (card: Card | undefined): void => card && route(`/watch/${card.id}`)
  const toggleSaved = (): Promise<void> =>
    call(isSaved ? 'DELETE' : 'PUT', `/api/saved/${id}`).then(onChange)

  return (
    <>
      <Player
        details={details}
        autoplay
        onDelivery={(delivery) => setIsHls(delivery === 'hls')}
        onEnded={() => play(neighboursOf(details).next)}
      />
      <div class="page-head">
        <div>
          <h1>{title}</h1>
          {artist && <p class="artist">{artist}</p>}
          <Delivery prediction={prediction} isHls={isHls} />
        </div>
        <div class="actions">
          {user && (
            <button type="button" aria-pressed={isSaved} onClick={() => run(toggleSaved)}>
              <Icon name={isSaved ? 'done' : 'add'} /> My list
            </button>
          )}
          <button type="button" onClick={() => setIsSharing(true)}>
            <Icon name="share" /> Share
          </button>
          <a class="button" href={`${file}${file.includes('?') ? '&' : '?'}download`} download>
            <Icon name="download" /> Download
          </a>
        </div>
      </div>
      <Problem message={error} />
      {isSharing && <ShareDialog details={details} onClose={() => setIsSharing(false)} />}
      {details.film && <FilmDetails film={details.film} />}
      {queue.length > 1 && <Queue details={details} onPick={play} />}
      {user?.isAdmin && <ManagePanel details={details} onChange={onChange} />}
    </>
  )
}

function Delivery({
  prediction,
  isHls,
}: {
  prediction: Prediction
  isHls: boolean
}): JSX.Element | null {
  if (prediction.state === 'not_playable') return null
  const isDirect = prediction.state === 'direct' && !isHls
  const steps =
    prediction.state === 'adaptive' ? prediction.steps.map(describeStep) : ['repackaged as HLS']
  return (
    <p class="muted">
      <span class="pill">{isDirect ? 'Direct' : 'Adaptive'}</span>{' '}
      {isDirect ? 'sent as it is' : [...new Set(steps)].join(', ')}
    </p>
  )
}

function describeStep(step: Step): string {
  if (step.action === 'remux') return `repackaged from ${step.from.toUpperCase()}`
  if (step.action === 'retag') return 'video relabelled'
  if (step.action === 'omit_video') return 'a second video track left out'
  const kind = step.action === 'convert_audio' ? 'audio' : 'video'
  return `${step.from.toUpperCase()} ${kind} converted to ${step.to.toUpperCase()}`
}
