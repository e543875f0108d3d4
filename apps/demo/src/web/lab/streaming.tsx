import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { call, useAction, useLoaded } from '../requests'
import { formatBytes } from '../ui/format'
import { Problem } from '../ui/page'
import { Bench, ByteBar, type ExperimentProps, SamplePlayer, type Span } from './bench'

const LOCAL_CODE = `const videos = new VideoStream()

createServer((req, res) =>
  videos
    .local('fractal.mp4')
    .output(req, res),
)`

const REMOTE_CODE = `videos
  .remote(url)
  .cache({ ttl: 10 })
  .output(req, res)

// What is on disk:
await new DiskCache().ranges(httpSource(url))`

export function LocalStreaming({ visit, events }: ExperimentProps): JSX.Element {
  const own = events.filter(({ experiment }) => experiment === 'local')
  const requests = own.filter(({ name }) => name === 'beforeStream').slice(-8)
  return (
    <Bench
      title="Local streaming"
      about="Play, then seek ahead. Each bar is one range request. The lab sends slowly, so that there is time to seek."
      code={LOCAL_CODE}
    >
      <SamplePlayer src={`/api/lab/${visit.id}/local`} label="The local sample" />
      <ol class="timeline" data-empty="No request yet.">
        {requests.map(({ id, range = 'no range' }) => {
          const ended = own.find((event) => event.id === id && event.name === 'afterStream')
          const start = Number(/=(\d+)/.exec(range)?.[1] ?? 0)
          const end = ended ? start + (ended.bytesSent ?? 0) - 1 : visit.size - 1
          return (
            <li key={id} class={ended?.outcome ?? 'open'}>
              <code>{range}</code>
              <span class="muted">
                {ended ? `${formatBytes(ended.bytesSent ?? 0)}, ${ended.outcome}` : 'sending'}
              </span>
              <ByteBar spans={[{ start, end }]} size={visit.size} label={`From byte ${start}`} />
            </li>
          )
        })}
      </ol>
    </Bench>
  )
}

export function RemoteStreaming({ visit }: ExperimentProps): JSX.Element {
  const base = `/api/lab/${visit.id}`
  const [isOn, setIsOn] = useState(true)
  const [viewer, setViewer] = useState(0)
  const { error, run } = useAction()
  const { data: spans = [] } = useLoaded<Span[]>(`${base}/cached`, () => 700)
  const held = spans.reduce((sum, { start, end }) => sum + end - start + 1, 0)
  const summary = `${formatBytes(held)} of ${formatBytes(visit.size)} cached`
  return (
    <Bench
      title="Remote streaming and the cache"
      about="The origin is slow, and a copy expires in 10 seconds. Watch some, switch the origin off, and come back as a new viewer: the stale copy still plays."
      code={REMOTE_CODE}
    >
      <SamplePlayer
        key={viewer}
        src={`${base}/remote?viewer=${viewer}`}
        label="The remote sample"
      />
      <ByteBar spans={spans} size={visit.size} label={summary} />
      <p class="muted">
        {summary}. The origin is {isOn ? 'on' : 'off'}.
      </p>
      <div class="actions">
        <button
          type="button"
          onClick={() =>
            run(() => call('PUT', `${base}/origin`, { isOn: !isOn }).then(() => setIsOn(!isOn)))
          }
        >
          Switch the origin {isOn ? 'off' : 'on'}
        </button>
        <button type="button" onClick={() => setViewer(viewer + 1)}>
          New viewer
        </button>
        <button type="button" onClick={() => run(() => call('DELETE', `${base}/cached`))}>
          Empty the cache
        </button>
      </div>
      <Problem message={error} />
    </Bench>
  )
}
