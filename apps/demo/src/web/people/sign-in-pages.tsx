import type { JSX } from 'preact'
import { useLocation } from 'preact-iso'
import { call } from '../requests'
import { useSession } from '../session/session'
import { Field, Form } from '../ui/forms'
import { NewPassword } from '../ui/new-password'
import { Page } from '../ui/page'

export function SignInPage(): JSX.Element {
  const { next = '/' } = useLocation().query
  if (useSession().setup) return <SetupPage />
  // Whatever the link said, signing in never leads to another site.
  const destination = /^(\/[\w-]+)+$/.test(next) ? next : '/'
  return (
    <Page title="Sign in" width="narrow">
      <Form
        submit="Sign in"
        onSubmit={(values) =>
          call('POST', '/api/session', values).then(() => location.assign(destination))
        }
      >
        <Field label="Name" name="name" autoComplete="username" autoCapitalize="none" />
        <Field label="Password" name="password" type="password" autoComplete="current-password" />
      </Form>
    </Page>
  )
}

export function SetupPage(): JSX.Element {
  const { setup } = useSession()
  if (!setup) return <SignInPage />
  return (
    <Page title="Make the admin" width="narrow">
      <p class="muted">
        The admin adds folders and people. Your own videos stay unlisted until you say otherwise.
      </p>
      <Form
        submit="Make the admin"
        onSubmit={(values) => call('POST', '/api/setup', values).then(() => location.assign('/'))}
      >
        <Field
          label="Name"
          name="name"
          autoComplete="username"
          autoCapitalize="none"
          maxLength={60}
        />
        <NewPassword />
        {setup.needsCode && (
          <Field label="The code that the terminal shows" name="code" autoComplete="off" />
        )}
      </Form>
    </Page>
  )
}
