import type { JSX } from 'preact'
import { useLocation } from 'preact-iso'
import logo from './logo.svg'
import { useSession } from './session/session'

export function Header(): JSX.Element {
  const { user, setup } = useSession()
  const { path } = useLocation()
  const link = (href: string, text: string, kind?: string): JSX.Element => (
    <a href={href} class={kind} aria-current={href === path ? 'page' : undefined}>
      {text}
    </a>
  )
  return (
    <header class="header">
      <a href="#main" class="skip">
        Skip to the content
      </a>
      <a href="/" class="brand">
        <img src={logo} alt="" width="28" height="28" />
        VideoStream
      </a>
      <nav aria-label="Main">
        {link('/', 'Library')}
        {user && link('/list', 'My list')}
        {user && link('/history', 'History')}
        {link('/lab', 'Lab')}
        {user?.isAdmin && link('/upload', 'Add')}
        {user?.isAdmin && link('/system', 'System')}
        {user?.isAdmin && link('/settings', 'Settings')}
      </nav>
      {user?.isGuest && <span class="pill account">Guest</span>}
      {user && !user.isGuest && link('/account', user.name, 'button account')}
      {!user &&
        (setup
          ? link('/setup', 'Set up', 'button account')
          : link('/sign-in', 'Sign in', 'button account'))}
    </header>
  )
}
