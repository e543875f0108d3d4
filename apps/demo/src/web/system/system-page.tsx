import type { JSX } from 'preact'
import type { FolderStatus, SystemStatus } from '../../api'
import { call, useAction, useLoaded } from '../requests'
import { OnlyFor } from '../session/only-for'
import { countOf, formatBytes } from '../ui/format'
import { Confirm, Field, Form, Row } from '../ui/forms'
import { Await, Page, Panel, Problem } from '../ui/page'
import { ScanBar } from '../ui/scan-bar'
import { PeoplePanel } from './people-panel'

interface PanelProps {
  readonly status: SystemStatus
  reload(): void
}

const STORAGE = {
  uploads: 'Uploads',
  pictures: 'Pictures',
  prewarmed: 'Prewarmed files',
  labCache: 'The lab’s cache',
}

export function SystemPage(): JSX.Element {
  return (
    <Page title="System" width="medium">
      <OnlyFor admins>
        <Panels />
      </OnlyFor>
    </Page>
  )
}

function Panels(): JSX.Element {
  const loaded = useLoaded<SystemStatus>('/api/system', () => 1500)
  const { reload } = loaded
  return (
    <Await loaded={loaded}>
      {(status) => (
        <>
          <FoldersPanel status={status} reload={reload} />
          <PeoplePanel />
          <Panel
            title="Public URL"
            about="Where others reach this server. Share links use it, and no other name is answered."
          >
            <Form
              inline
              submit="Save"
              success="Saved."
              onSubmit={(values) => call('PUT', '/api/settings', values).then(reload)}
            >
              <Field
                label="URL"
                name="publicUrl"
                type="url"
                required={false}
                defaultValue={status.publicUrl}
                placeholder="https://videos.example.com"
              />
            </Form>
          </Panel>
          <JobsPanel status={status} reload={reload} />
          <Panel title="Disk use">
            <dl class="figures">
              {Object.entries(STORAGE).map(([key, label]) => (
                <div key={key}>
                  <dt class="muted">{label}</dt>
                  <dd>{formatBytes(status.bytes[key as keyof typeof STORAGE])}</dd>
                </div>
              ))}
            </dl>
          </Panel>
        </>
      )}
    </Await>
  )
}

function FoldersPanel({ status: { folders, scan }, reload }: PanelProps): JSX.Element {
  const { error, run } = useAction()
  return (
    <Panel
      title="Folders"
      about="The app reads them, and changes nothing in them unless you delete a file."
    >
      <ul class="rows">
        {folders.map((folder) => (
          <Row
            key={folder.id}
            name={{ samples: 'Samples', uploads: 'Uploads', own: folder.path }[folder.kind]}
            note={describeFolder(folder)}
          >
            {folder.kind !== 'uploads' && (
              <Confirm
                label="Take out"
                question="Take this folder out?"
                onConfirm={() => call('DELETE', `/api/folders/${folder.id}`).then(reload)}
              >
                Its files stay on the disk. Adding <code>{folder.path}</code> again brings back
                everybody’s history.
              </Confirm>
            )}
          </Row>
        ))}
      </ul>
      <ScanBar scan={scan} />
      <Form
        inline
        submit="Add folder"
        onSubmit={(values) => call('POST', '/api/folders', values).then(reload)}
      >
        <Field
          label="A folder on the server"
          name="path"
          placeholder="~/Videos"
          autoCapitalize="none"
        />
      </Form>
      <div class="actions">
        <button type="button" onClick={() => run(() => call('POST', '/api/scan').then(reload))}>
          Scan again
        </button>
      </div>
      <Problem message={error} />
    </Panel>
  )
}

function JobsPanel({ status: { jobs, jobCount }, reload }: PanelProps): JSX.Element {
  const { error, run } = useAction()
  return (
    <Panel title="Jobs" about="Scanning again retries those that failed or were cancelled.">
      <Problem message={error} />
      <ul class="rows" data-empty="There is nothing to do.">
        {jobs.map(({ id, kind, title, state, error: reason }) => (
          <Row key={id} name={title} note={[kind, state, reason].filter(Boolean).join(' · ')}>
            {(state === 'running' || state === 'waiting') && (
              <button
                type="button"
                onClick={() => run(() => call('DELETE', `/api/jobs/${id}`).then(reload))}
              >
                Cancel
              </button>
            )}
          </Row>
        ))}
      </ul>
      {jobCount > jobs.length && (
        <p class="muted">And {countOf(jobCount - jobs.length, 'more job')}.</p>
      )}
    </Panel>
  )
}

function describeFolder({ files, missing }: FolderStatus): string {
  return (
    countOf(files, 'file') +
    (missing > 0 ? `, and ${missing.toLocaleString('en')} not available` : '')
  )
}
