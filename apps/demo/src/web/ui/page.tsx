import type { ComponentChildren, JSX } from 'preact'
import { useEffect, useId } from 'preact/hooks'
import type { Loaded } from '../requests'
import { Icon, type IconName } from './icon'

interface Titled {
  readonly title: string
  readonly children?: ComponentChildren
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · VideoStream`
  }, [title])
}

export function Page({
  title,
  tools,
  width,
  children,
}: Titled & { tools?: ComponentChildren; width?: 'narrow' | 'medium' }): JSX.Element {
  useTitle(title)
  return (
    <main id="main" class={`page ${width ?? ''}`}>
      <div class="page-head">
        <h1>{title}</h1>
        {tools}
      </div>
      {children}
    </main>
  )
}

export function Panel({ title, about, children }: Titled & { about?: string }): JSX.Element {
  const id = useId()
  return (
    <section class="panel" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {about && <p class="muted">{about}</p>}
      {children}
    </section>
  )
}

export function Empty({
  title,
  icon = 'video',
  children,
}: Titled & { icon?: IconName }): JSX.Element {
  return (
    <div class="empty">
      <Icon name={icon} />
      <strong>{title}</strong>
      <div class="muted">{children}</div>
    </div>
  )
}

export function Problem({ message }: { message?: string }): JSX.Element | null {
  return message ? (
    <p class="problem" role="alert">
      {message}
    </p>
  ) : null
}

/** Shows the data once it is there, and until then a spinner or what went wrong. */
export function Await<Data>({
  loaded,
  children,
}: {
  loaded: Loaded<Data>
  children: (data: Data) => ComponentChildren
}): JSX.Element {
  const { data, error, reload } = loaded
  if (data !== undefined) {
    return (
      <>
        <Problem message={error} />
        {children(data)}
      </>
    )
  }
  if (!error) return <div class="spinner" role="status" aria-label="Loading" />
  return (
    <div role="alert">
      <Empty title={error} icon="warning">
        <button type="button" onClick={reload}>
          Try again
        </button>
      </Empty>
    </div>
  )
}
