import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { ApiToken, NewApiToken, Share } from '../../api'
import { call, useAction, useLoaded } from '../requests'
import { OnlyFor } from '../session/only-for'
import { useSession } from '../session/session'
import { formatDate } from '../ui/format'
import { Confirm, CopyField, Field, Form, Row } from '../ui/forms'
import { NewPassword } from '../ui/new-password'
import { Await, Page, Panel, Problem } from '../ui/page'

export function AccountPage(): JSX.Element {
  const { error, run } = useAction()
  const signOut = (
    <button
      type="button"
      onClick={() => run(() => call('DELETE', '/api/session').then(() => location.assign('/')))}
    >
      Sign out
    </button>
  )
  return (
    <Page title="Account" width="medium" tools={useSession().user && signOut}>
      <Problem message={error} />
      <OnlyFor>
        <ShareLinks />
        <ApiTokens />
        <Panel title="Password" about="Changing it signs you out everywhere else.">
          <Form
            inline
            submit="Change"
            success="The password is changed."
            onSubmit={(values) => call('PUT', '/api/password', values)}
          >
            <Field
              label="Current password"
              name="current"
              type="password"
              autoComplete="current-password"
            />
            <NewPassword label="New password" />
          </Form>
        </Panel>
      </OnlyFor>
    </Page>
  )
}

function ShareLinks(): JSX.Element {
  const shares = useLoaded<Share[]>('/api/shares')
  return (
    <Panel
      title="Share links"
      about="Each lets anybody watch one unlisted video. Make one with Share, under the player."
    >
      <Await loaded={shares}>
        {(all) => (
          <ul class="rows" data-empty="No link is active.">
            {all.map(({ id, mediaId, title, expiresAt }) => (
              <Row
                key={id}
                name={<a href={`/watch/${mediaId}`}>{title}</a>}
                note={`Until ${formatDate(expiresAt)}`}
              >
                <Confirm
                  label="Revoke"
                  question="Revoke this link?"
                  onConfirm={() => call('DELETE', `/api/shares/${id}`).then(shares.reload)}
                >
                  Those who hold it can no longer open {title}.
                </Confirm>
              </Row>
            ))}
          </ul>
        )}
      </Await>
    </Panel>
  )
}

function ApiTokens(): JSX.Element {
  const tokens = useLoaded<ApiToken[]>('/api/tokens')
  const [made, setMade] = useState<NewApiToken>()
  return (
    <Panel
      title="API tokens"
      about="A program with one can list and watch the library, and make share links."
    >
      <Await loaded={tokens}>
        {(all) => (
          <ul class="rows" data-empty="You have no token.">
            {all.map(({ id, name, createdAt }) => (
              <Row key={id} name={name} note={`Made ${formatDate(createdAt)}`}>
                <Confirm
                  label="Revoke"
                  question="Revoke this token?"
                  onConfirm={() => call('DELETE', `/api/tokens/${id}`).then(tokens.reload)}
                >
                  Programs that use {name} will be refused.
                </Confirm>
              </Row>
            ))}
          </ul>
        )}
      </Await>
      {made && tokens.data?.some(({ id }) => id === made.id) && (
        <CopyField label="The new token, shown only now" value={made.secret} />
      )}
      <Form
        inline
        submit="Make a token"
        onSubmit={(values) =>
          call<NewApiToken>('POST', '/api/tokens', values).then(setMade).then(tokens.reload)
        }
      >
        <Field label="What it is for" name="name" maxLength={60} />
      </Form>
    </Panel>
  )
}
