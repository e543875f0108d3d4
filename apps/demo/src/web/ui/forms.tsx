import type { ComponentChildren, InputHTMLAttributes, JSX } from 'preact'
import { useEffect, useId, useRef, useState } from 'preact/hooks'
import { useAction } from '../requests'
import { Icon } from './icon'
import { Problem } from './page'

interface FormProps {
  readonly submit: string
  /** Shown after it has worked. */
  readonly success?: string
  readonly inline?: boolean
  /** Other buttons, beside the one that submits. */
  readonly more?: ComponentChildren
  readonly children?: ComponentChildren
  onSubmit(values: Record<string, string>): Promise<unknown>
}

export function Form({
  submit,
  success,
  inline,
  more,
  children,
  onSubmit,
}: FormProps): JSX.Element {
  const { isBusy, error, run } = useAction()
  const [hasWorked, setHasWorked] = useState(false)
  async function send(form: HTMLFormElement): Promise<void> {
    setHasWorked(false)
    await onSubmit(Object.fromEntries(new FormData(form)) as Record<string, string>)
    form.reset()
    setHasWorked(true)
  }
  return (
    <form
      class={inline ? 'form inline' : 'form'}
      onSubmit={(event) => {
        event.preventDefault()
        const form = event.currentTarget
        if (!isBusy) void run(() => send(form))
      }}
    >
      {children}
      <button type="submit" class="primary" aria-busy={isBusy}>
        {submit}
      </button>
      {more}
      <Problem message={error} />
      {hasWorked && success && (
        <p class="success" role="status">
          {success}
        </p>
      )}
    </form>
  )
}

export function Field({
  label,
  ...input
}: { label: string } & InputHTMLAttributes<HTMLInputElement>): JSX.Element {
  return (
    <label class="field">
      {label}
      <input required {...input} />
    </label>
  )
}

export function CopyField({ label, value }: { label: string; value: string }): JSX.Element {
  const input = useRef<HTMLInputElement>(null)
  const [copied, setCopied] = useState<string>()
  function copy(): void {
    // Over plain HTTP there is no clipboard, and the selection is all that we can give.
    input.current?.select()
    navigator.clipboard?.writeText(value).then(
      () => setCopied(value),
      () => {},
    )
  }
  return (
    <div class="form inline">
      <label class="field">
        {label}
        <input ref={input} readOnly value={value} />
      </label>
      <button type="button" aria-label={`Copy: ${label}`} onClick={copy}>
        {copied === value ? 'Copied' : 'Copy'}
      </button>
    </div>
  )
}

interface DropZoneProps {
  readonly label: string
  readonly hint?: string
  readonly multiple?: boolean
  onFiles(files: File[]): void
}

/** The input covers the zone, so clicks, keys and drops are all the browser's own. */
export function DropZone({ label, hint, multiple, onFiles }: DropZoneProps): JSX.Element {
  return (
    <label class="drop-zone">
      <Icon name="upload" />
      <strong>{label}</strong>
      <span class="muted">{hint}</span>
      <input
        type="file"
        multiple={multiple}
        onChange={({ currentTarget: input }) => {
          onFiles([...(input.files ?? [])])
          input.value = ''
        }}
      />
    </label>
  )
}

export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string
  onClose(): void
  children: ComponentChildren
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null)
  const id = useId()
  useEffect(() => dialog.current?.showModal(), [])
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <div class="page-head">
        <h2 id={id}>{title}</h2>
        <button
          type="button"
          class="quiet"
          aria-label="Close"
          onClick={() => dialog.current?.close()}
        >
          <Icon name="remove" />
        </button>
      </div>
      {children}
    </dialog>
  )
}

interface ConfirmProps {
  readonly label: string
  readonly question: string
  readonly children: ComponentChildren
  onConfirm(): Promise<unknown>
}

/** A button for what cannot be undone. Its children say what will be lost. */
export function Confirm({ label, question, children, onConfirm }: ConfirmProps): JSX.Element {
  const [isAsking, setIsAsking] = useState(false)
  return (
    <>
      <button type="button" class="danger" onClick={() => setIsAsking(true)}>
        {label}
      </button>
      {isAsking && (
        <Dialog title={question} onClose={() => setIsAsking(false)}>
          <Form submit={label} onSubmit={() => onConfirm().then(() => setIsAsking(false))}>
            <p>{children}</p>
          </Form>
        </Dialog>
      )}
    </>
  )
}

/** One line of a list: a name, a note under it, and what can be done. */
export function Row({
  name,
  note,
  children,
}: {
  name: ComponentChildren
  note?: ComponentChildren
  children?: ComponentChildren
}): JSX.Element {
  return (
    <li class="row">
      <div>
        <strong>{name}</strong>
        <div class="muted">{note}</div>
      </div>
      {children}
    </li>
  )
}
