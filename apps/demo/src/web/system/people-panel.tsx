import type { JSX } from 'preact'
import type { User } from '../../api'
import { call, useLoaded } from '../requests'
import { useSession } from '../session/session'
import { Confirm, Field, Form, Row } from '../ui/forms'
import { NewPassword } from '../ui/new-password'
import { Await, Panel } from '../ui/page'

export function PeoplePanel(): JSX.Element {
  const users = useLoaded<User[]>('/api/users')
  const { user: self } = useSession()
  const add = ({ role, ...values }: Record<string, string>): Promise<void> =>
    call('POST', '/api/users', { ...values, isAdmin: role === 'Admin' }).then(users.reload)
  return (
    <Panel title="People" about="Everybody here can watch and share the whole library.">
      <Await loaded={users}>
        {(all) => (
          <ul class="rows">
            {all.map(({ id, name, isAdmin }) => (
              <Row key={id} name={name} note={isAdmin ? 'Admin' : 'User'}>
                {id !== self?.id && (
                  <Confirm
                    label="Remove"
                    question={`Remove ${name}?`}
                    onConfirm={() => call('DELETE', `/api/users/${id}`).then(users.reload)}
                  >
                    Their history, list, tokens and share links go too.
                  </Confirm>
                )}
              </Row>
            ))}
          </ul>
        )}
      </Await>
      <Form inline submit="Add person" onSubmit={add}>
        <Field label="Name" name="name" autoComplete="off" maxLength={60} />
        <NewPassword />
        <select name="role" aria-label="Role">
          <option>User</option>
          <option>Admin</option>
        </select>
      </Form>
    </Panel>
  )
}
