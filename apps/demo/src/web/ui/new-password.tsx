import type { JSX } from 'preact'
import { Field } from './forms'

export function NewPassword({ label = 'Password' }: { label?: string }): JSX.Element {
  return (
    <Field
      label={label}
      name="password"
      type="password"
      autoComplete="new-password"
      minLength={8}
      placeholder="8 characters or more"
    />
  )
}
