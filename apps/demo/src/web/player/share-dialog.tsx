import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { Details, Links, NewShare } from '../../api'
import { call } from '../requests'
import { formatDate } from '../ui/format'
import { CopyField, Dialog, Form } from '../ui/forms'

const LIVES = {
  'A week': 604_800,
  'A day': 86_400,
  'An hour': 3600,
  'A month': 2_592_000,
  'A year': 31_536_000,
}

export function ShareDialog({
  details,
  onClose,
}: {
  details: Details
  onClose(): void
}): JSX.Element {
  const [share, setShare] = useState<NewShare>()
  const links = share?.links ?? details.links
  const create = ({ life }: Record<string, string>): Promise<void> =>
    call<NewShare>('POST', `/api/media/${details.id}/shares`, { expiresIn: Number(life) }).then(
      setShare,
    )
  return (
    <Dialog title="Share" onClose={onClose}>
      {links ? (
        <>
          <CopyField label="Link" value={links.page} />
          <CopyField label="For VLC, under Open Network Stream" value={links.file} />
          <CopyField label="Embed code" value={embedCode(links, details.title)} />
          {share && (
            <p class="muted">
              They work until {formatDate(share.expiresAt)}. You can revoke them on your account
              page.
            </p>
          )}
        </>
      ) : (
        <Form inline submit="Make a link" onSubmit={create}>
          <label class="field">
            This is unlisted. Anybody with the link can watch it for
            <select name="life">
              {Object.entries(LIVES).map(([label, seconds]) => (
                <option key={label} value={seconds}>
                  {label}
                </option>
              ))}
            </select>
          </label>
        </Form>
      )}
    </Dialog>
  )
}

/** Written by the browser, so that any title stays text. The frame is never put in a page. */
function embedCode({ embed }: Links, title: string): string {
  const attributes = { src: embed, title, width: '640', height: '360', allowFullscreen: true }
  return Object.assign(document.createElement('iframe'), attributes).outerHTML
}
