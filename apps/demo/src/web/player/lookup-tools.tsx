import type { JSX } from 'preact'
import type { Details, ServicesStatus } from '../../api'
import { call, useAction, useLoaded } from '../requests'
import { formatDate } from '../ui/format'
import { Field, Form } from '../ui/forms'
import { Problem } from '../ui/page'

/** An admin's ways to put the outside services right. */
export function LookupTools({
  details: { id, film, isChanging },
  onChange,
}: {
  details: Details
  onChange(): void
}): JSX.Element | null {
  const { data: services } = useLoaded<ServicesStatus>('/api/services', () => 5000)
  const { error, run } = useAction()
  if (!services?.tmdb.isOn && !services?.openSubtitles.isOn) return null

  const correct = (values: object): Promise<void> =>
    call('PUT', `/api/media/${id}/film`, values).then(onChange)
  const { openSubtitles, quotaResetsAt } = services
  return (
    <>
      <Form inline submit="Look up" onSubmit={correct}>
        <Field
          label={
            film
              ? 'The wrong film? Give its IMDb id, or title and year'
              : 'Which film is it? Give its IMDb id, or title and year'
          }
          name="correction"
          placeholder="tt0063350"
          maxLength={300}
        />
      </Form>
      <div class="actions">
        {film && (
          <button type="button" onClick={() => run(() => correct({ correction: '' }))}>
            It is no film
          </button>
        )}
        {openSubtitles.isOn && (
          <button
            type="button"
            disabled={Boolean(quotaResetsAt)}
            onClick={() =>
              run(() => call('POST', `/api/media/${id}/find-subtitles`).then(onChange))
            }
          >
            Find subtitles again
          </button>
        )}
        <span class="muted" role="status">
          {quotaResetsAt
            ? `The OpenSubtitles quota is spent until ${formatDate(quotaResetsAt)}.`
            : isChanging && 'Working…'}
        </span>
      </div>
      <Problem message={error} />
    </>
  )
}
