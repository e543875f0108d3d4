import { type ComponentChildren, createContext, type JSX } from 'preact'
import { useContext } from 'preact/hooks'
import type { Session } from '../../api'
import { useLoaded } from '../requests'
import { Await } from '../ui/page'

const SessionContext = createContext<Session>({ hasFfmpeg: false })

export function useSession(): Session {
  return useContext(SessionContext)
}

/** Signing in or out loads the page anew, so that nothing of the last person stays in memory. */
export function SessionProvider({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <Await loaded={useLoaded<Session>('/api/session')}>
      {(session) => <SessionContext.Provider value={session}>{children}</SessionContext.Provider>}
    </Await>
  )
}
