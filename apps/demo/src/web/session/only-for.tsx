import type { ComponentChildren, JSX } from 'preact'
import { Empty } from '../ui/page'
import { useSession } from './session'

/** Spares a visitor a page that would only be refused. It is the server that refuses. */
export function OnlyFor({
  admins,
  children,
}: {
  admins?: boolean
  children: ComponentChildren
}): JSX.Element {
  const { user } = useSession()
  if (user && (user.isAdmin || !admins)) return <>{children}</>
  return (
    <Empty
      title={admins ? 'This page is for admins' : 'This page is for people with an account'}
      icon="warning"
    >
      {!user && <SignInLink />}
    </Empty>
  )
}

export function SignInLink(): JSX.Element {
  return <a href={`/sign-in?next=${encodeURIComponent(location.pathname)}`}>Sign in</a>
}
