import type { JSX } from 'preact'
import type { Download, ServicesStatus } from '../../api'
import { call, useAction, useLoaded } from '../requests'
import { formatBytes } from '../ui/format'
import { Confirm, DropZone, Field, Form, Row } from '../ui/forms'
import { Await, Panel, Problem } from '../ui/page'

const WHEN_REMOVED: Record<Download['state'], string> = {
  downloading: 'What has arrived so far is deleted.',
  paused: 'What has arrived so far is deleted.',
  checking: 'Its files stay on the disk.',
  failed: 'Its files stay on the disk.',
  finished: 'Its files stay in the library.',
}

/** Under the uploads, when qBittorrent is set up. */
export function DownloadsPanel(): JSX.Element {
  const services = useLoaded<ServicesStatus>('/api/services')
  return (
    <Panel title="Downloads">
      <Await loaded={services}>
        {({ qbittorrent }) =>
          qbittorrent.isOn ? (
            <Downloads />
          ) : (
            <p class="muted">
              To add torrents, <a href="/settings">set up qBittorrent</a>.
            </p>
          )
        }
      </Await>
    </Panel>
  )
}

function Downloads(): JSX.Element {
  const downloads = useLoaded<Download[]>('/api/downloads', () => 1500)
  const { error, run } = useAction()
  const send = (method: string, path: string, body?: object): Promise<void> =>
    call(method, `/api/downloads${path}`, body).then(downloads.reload)
  return (
    <>
      <Form inline submit="Add" onSubmit={(values) => send('POST', '', values)}>
        <Field label="Magnet link" name="magnet" autoComplete="off" />
      </Form>
      <DropZone
        label="Or drop a .torrent file"
        onFiles={([file]) => file && run(() => send('POST', '', file))}
      />
      <Problem message={error} />
      <Await loaded={downloads}>
        {(all) => (
          <ul class="rows" data-empty="Nothing is downloading.">
            {all.map(({ hash, name, state, progress, size, speed }) => (
              <Row
                key={hash}
                name={name}
                note={[
                  state,
                  size > 0 && `${Math.floor(progress * 100)}% of ${formatBytes(size)}`,
                  speed > 0 && `${formatBytes(speed)}/s`,
                ]
                  .filter(Boolean)
                  .join(' · ')}
              >
                <progress value={progress} aria-label={name} />
                {state !== 'finished' && (
                  <button
                    type="button"
                    onClick={() =>
                      run(() =>
                        send('POST', `/${hash}/${state === 'downloading' ? 'pause' : 'resume'}`),
                      )
                    }
                  >
                    {state === 'downloading' ? 'Pause' : 'Resume'}
                  </button>
                )}
                <Confirm
                  label="Remove"
                  question="Remove this torrent?"
                  onConfirm={() => send('DELETE', `/${hash}`)}
                >
                  {WHEN_REMOVED[state]}
                </Confirm>
              </Row>
            ))}
          </ul>
        )}
      </Await>
    </>
  )
}
