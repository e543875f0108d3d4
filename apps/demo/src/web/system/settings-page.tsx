import type { ComponentChildren, JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { ServiceName, ServiceStatus, ServicesStatus } from '../../api'
import { call, useAction, useLoaded } from '../requests'
import { OnlyFor } from '../session/only-for'
import { formatDate } from '../ui/format'
import { Field, Form } from '../ui/forms'
import { Await, Page, Panel, Problem } from '../ui/page'
import { TmdbCredit } from '../ui/tmdb-credit'

interface FieldSpec {
  readonly label: string
  readonly isSecret?: boolean
  readonly isOptional?: boolean
  readonly example?: string
}

const ACCOUNT = {
  username: { label: 'User name', isOptional: true },
  password: { label: 'Password', isSecret: true, isOptional: true },
}

const SERVICES: Record<
  ServiceName,
  { title: string; about: string; fields: Record<string, FieldSpec> }
> = {
  tmdb: {
    title: 'TMDB',
    about: 'Posters, overviews and ratings. It is told the titles of your videos.',
    fields: { apiKey: { label: 'API key or read access token', isSecret: true } },
  },
  openSubtitles: {
    title: 'OpenSubtitles',
    about:
      'Subtitles in the languages that a video lacks. It is told the names and hashes of your videos.',
    fields: {
      apiKey: { label: 'API key', isSecret: true },
      languages: { label: 'Languages', example: 'en, pt-BR' },
      ...ACCOUNT,
    },
  },
  qbittorrent: {
    title: 'qBittorrent',
    about: 'Downloads into the library. The app touches only the torrents that it added.',
    fields: {
      url: { label: 'Web UI address', example: 'http://127.0.0.1:8080' },
      folder: { label: 'A folder that both can reach', example: '/srv/downloads' },
      ...ACCOUNT,
    },
  },
}

export function SettingsPage(): JSX.Element {
  return (
    <Page title="Settings" width="medium">
      <OnlyFor admins>
        <Services />
      </OnlyFor>
    </Page>
  )
}

function Services(): JSX.Element {
  const loaded = useLoaded<ServicesStatus>('/api/services')
  return (
    <Await loaded={loaded}>
      {({ tmdb, openSubtitles, qbittorrent, quotaResetsAt }) => (
        <>
          <ServicePanel name="tmdb" status={tmdb} onChange={loaded.reload}>
            <TmdbCredit />
          </ServicePanel>
          <ServicePanel name="openSubtitles" status={openSubtitles} onChange={loaded.reload}>
            {quotaResetsAt && (
              <p class="notice">The quota is spent until {formatDate(quotaResetsAt)}.</p>
            )}
          </ServicePanel>
          <ServicePanel name="qbittorrent" status={qbittorrent} onChange={loaded.reload} />
        </>
      )}
    </Await>
  )
}

interface ServiceProps {
  readonly name: ServiceName
  readonly status: ServiceStatus
  readonly children?: ComponentChildren
  onChange(): void
}

function ServicePanel({
  name,
  status: { isOn, values, secrets },
  children,
  onChange,
}: ServiceProps): JSX.Element {
  const { title, about, fields } = SERVICES[name]
  const url = `/api/services/${name}`
  const { isBusy, error, run } = useAction()
  const [verdict, setVerdict] = useState<string>()

  async function test(form: HTMLFormElement | null): Promise<void> {
    setVerdict(undefined)
    const typed = Object.fromEntries(new FormData(form ?? undefined))
    setVerdict((await call<{ message: string }>('POST', `${url}/test`, typed)).message)
  }

  const more = (
    <>
      <button
        type="button"
        aria-busy={isBusy}
        onClick={({ currentTarget }) => run(() => test(currentTarget.form))}
      >
        Test connection
      </button>
      {isOn && (
        <button
          type="button"
          class="danger"
          onClick={() => run(() => call('DELETE', url).then(onChange))}
        >
          Turn off
        </button>
      )}
    </>
  )
  return (
    <Panel title={`${title} is ${isOn ? 'on' : 'off'}`} about={about}>
      <Form
        inline
        submit={isOn ? 'Save' : 'Turn on'}
        more={more}
        onSubmit={(typed) => call('PUT', url, typed).then(onChange)}
      >
        <div class="field-grid">
          {Object.entries(fields).map(([field, { label, isSecret, isOptional, example }]) => (
            <Field
              key={field}
              name={field}
              label={label}
              {...(isSecret ? { type: 'password' } : { type: 'text' })}
              autoComplete={isSecret ? 'new-password' : 'off'}
              required={!isOptional && !secrets.includes(field)}
              defaultValue={values[field] ?? ''}
              placeholder={
                secrets.includes(field)
                  ? 'Saved, and kept if left blank'
                  : (example ?? (isOptional ? 'Optional' : ''))
              }
            />
          ))}
        </div>
      </Form>
      <Problem message={error} />
      {verdict && (
        <p class="success" role="status">
          {verdict}
        </p>
      )}
      {children}
    </Panel>
  )
}
