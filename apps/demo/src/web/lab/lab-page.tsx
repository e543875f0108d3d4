import type { JSX } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import type { LabEvent, LabVisit } from '../../api'
import type { Loaded } from '../requests'
import { formatBytes } from '../ui/format'
import { Await, Page } from '../ui/page'
import { Bench, type ExperimentProps } from './bench'
import { ConversionExperiment } from './conversion'
import { LimitExperiment, TokenExperiment } from './guards'
import { LocalStreaming, RemoteStreaming } from './streaming'

const KEPT_EVENTS = 300
const EVENTS_CODE = `videos
  .on('afterStream', ({ status, bytesSent }) => {})
  .on('onCacheHit', ({ source }) => {})
  .on('onError', ({ error }) => {})`

/** A visit lasts as long as its connection. After a break the browser reconnects, to a new one. */
function useVisit(): Loaded<ExperimentProps> {
  const [state, setState] = useState<{ data?: ExperimentProps; error?: string }>({})
  useEffect(() => {
    const source = new EventSource('/api/lab/events')
    source.addEventListener('visit', ({ data }) =>
      setState({ data: { visit: JSON.parse(data) as LabVisit, events: [] } }),
    )
    source.addEventListener('stream', ({ data: json }) =>
      setState(({ data }) => ({
        data: data && { ...data, events: [...data.events, JSON.parse(json)].slice(-KEPT_EVENTS) },
      })),
    )
    source.onerror = (): void => setState({ error: 'The lab cannot be reached, or is full.' })
    return () => source.close()
  }, [])
  return { ...state, reload: () => location.reload() }
}

export function LabPage(): JSX.Element {
  return (
    <Page title="Lab">
      <p class="muted">
        Try each feature beside the code that does it. All of it is real, and none of it is seen by
        anybody else.
      </p>
      <Await loaded={useVisit()}>
        {(lab) => (
          <div class="stack" key={lab.visit.id}>
            <LocalStreaming {...lab} />
            <RemoteStreaming {...lab} />
            <TokenExperiment {...lab} />
            <LimitExperiment {...lab} />
            <ConversionExperiment />
            <EventLog {...lab} />
          </div>
        )}
      </Await>
    </Page>
  )
}

function EventLog({ events }: ExperimentProps): JSX.Element {
  return (
    <Bench
      title="Events"
      about="What the experiments above have emitted, newest first."
      code={EVENTS_CODE}
    >
      <ol class="outcomes" data-empty="No event yet.">
        {events
          .slice(-14)
          .reverse()
          .map((event) => (
            <li key={`${event.id} ${event.name}`}>
              <span class="muted">{event.experiment}</span>{' '}
              <code>
                {event.name} {describe(event)}
              </code>
            </li>
          ))}
      </ol>
    </Bench>
  )
}

function describe({ range, status, bytesSent, outcome, code }: LabEvent): string {
  return [range, status, bytesSent && formatBytes(bytesSent), outcome, code]
    .filter(Boolean)
    .join(' ')
}
