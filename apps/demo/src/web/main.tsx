import { type JSX, render } from 'preact'
import { LocationProvider, lazy, Route, Router, useLocation } from 'preact-iso'
import { Header } from './header'
import { LibraryPage } from './library/library-page'
import { HistoryPage, ListPage } from './library/personal-pages'
import { AccountPage } from './people/account-page'
import { SetupPage, SignInPage } from './people/sign-in-pages'
import { SessionProvider } from './session/session'
import { SettingsPage } from './system/settings-page'
import { SystemPage } from './system/system-page'
import { UploadPage } from './system/upload-page'
import { Empty, Page } from './ui/page'
import './styles/base.css'
import './styles/controls.css'
import './styles/layout.css'
import './styles/library.css'
import './styles/player.css'
import './styles/lab.css'

// The player is most of the code, and the gallery should not wait for it.
const WatchPage = lazy(() => import('./player/watch-page').then((page) => page.WatchPage))
const EmbedPage = lazy(() => import('./player/watch-page').then((page) => page.EmbedPage))
const LabPage = lazy(() => import('./lab/lab-page').then((page) => page.LabPage))

function NotFoundPage(): JSX.Element {
  return (
    <Page title="Not found">
      <Empty title="There is no such page">
        <a href="/">Go to the library</a>
      </Empty>
    </Page>
  )
}

function App(): JSX.Element {
  const isEmbedded = useLocation().path.startsWith('/embed/')
  return (
    <SessionProvider>
      {!isEmbedded && <Header />}
      <Router>
        <Route path="/" component={LibraryPage} />
        <Route path="/list" component={ListPage} />
        <Route path="/history" component={HistoryPage} />
        <Route path="/watch/:id" component={WatchPage} />
        <Route path="/embed/:id" component={EmbedPage} />
        <Route path="/lab" component={LabPage} />
        <Route path="/sign-in" component={SignInPage} />
        <Route path="/setup" component={SetupPage} />
        <Route path="/account" component={AccountPage} />
        <Route path="/upload" component={UploadPage} />
        <Route path="/system" component={SystemPage} />
        <Route path="/settings" component={SettingsPage} />
        <Route default component={NotFoundPage} />
      </Router>
    </SessionProvider>
  )
}

render(
  <LocationProvider scope={/^\/(?!media\/)/}>
    <App />
  </LocationProvider>,
  document.getElementById('app') as HTMLElement,
)
