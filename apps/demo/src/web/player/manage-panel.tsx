import type { JSX } from 'preact'
import { useLocation } from 'preact-iso'
import type { Details } from '../../api'
import { call, useAction } from '../requests'
import { Confirm, Row } from '../ui/forms'
import { Panel, Problem } from '../ui/page'
import { Uploader } from '../ui/uploader'
import { LookupTools } from './lookup-tools'

export function ManagePanel({
  details,
  onChange,
}: {
  details: Details
  onChange(): void
}): JSX.Element {
  const { id, kind, isPublic, path, captions } = details
  const { route } = useLocation()
  const { error, run } = useAction()
  const url = `/api/media/${id}`
  return (
    <Panel title="Manage">
      <Problem message={error} />
      <ul class="rows">
        <Row
          name={isPublic ? 'Public' : 'Unlisted'}
          note={
            isPublic
              ? 'Anybody who reaches this server can watch it.'
              : 'Only for those who are signed in, or hold a share link.'
          }
        >
          <button
            type="button"
            onClick={() => run(() => call('PATCH', url, { isPublic: !isPublic }).then(onChange))}
          >
            {isPublic ? 'Make unlisted' : 'Make public'}
          </button>
        </Row>
        {captions
          .filter(({ uploadId }) => uploadId)
          .map(({ uploadId, label }) => (
            <Row key={uploadId} name={label} note="Subtitles that the app keeps">
              <Confirm
                label="Delete subtitles"
                question="Delete these subtitles?"
                onConfirm={() => call('DELETE', `${url}/captions/${uploadId}`).then(onChange)}
              >
                {label} will be gone for everybody.
              </Confirm>
            </Row>
          ))}
        {path && (
          <Row name="File" note={path}>
            <Confirm
              label="Delete file"
              question="Delete this file from the disk?"
              onConfirm={() => call('DELETE', url, { path }).then(() => route('/'))}
            >
              <code>{path}</code> will be deleted, with its history and share links. This cannot be
              undone.
            </Confirm>
          </Row>
        )}
      </ul>
      {kind === 'video' && <LookupTools details={details} onChange={onChange} />}
      {kind === 'video' && (
        <Uploader
          label="Add subtitles"
          hint="Any format. A name such as Film.pt.srt gives the language."
          mediaId={id}
          onDone={onChange}
        />
      )}
    </Panel>
  )
}
