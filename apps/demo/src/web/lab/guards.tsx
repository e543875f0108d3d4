import type { JSX } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { call, useAction } from '../requests'
import { Problem } from '../ui/page'
import { Bench, type ExperimentProps } from './bench'

const TOKEN_CODE = `const { url, expiresAt } = videos.signUrl('/watch', {
  videoId: 'fractal',
  expiresIn: 8,
})

videos
  .local('fractal.mp4')
  .withToken({ videoId: 'fractal' })
  .output(req, res)`

const LIMIT_CODE = `videos
  .local('fractal.mp4')
  .rateLimit({ maxPerMinute: 5 })
  .output(req, res)`

interface Outcome {
  readonly what: string
  readonly isOk: boolean
  readonly text: string
}

async function attempt(what: string, url: string, range = 'bytes=0-1'): Promise<Outcome> {
  const response = await fetch(url, { headers: { range } })
  const body = await response.text()
  const wait = response.headers.get('retry-after')
  const detail = response.ok
    ? 'Partial Content'
    : `${JSON.parse(body).code}${wait ? `, retry in ${wait} s` : ''}`
  return { what, isOk: response.ok, text: `${response.status} ${detail}` }
}

/** A button for each request, and under them the latest answers. */
function Attempts({
  requests,
}: {
  requests: Record<string, [url: string | undefined, range?: string]>
}): JSX.Element {
  const [outcomes, setOutcomes] = useState<Outcome[]>([])
  const { error, run } = useAction()
  const note = (outcome: Outcome): void => setOutcomes((earlier) => [...earlier, outcome])
  return (
    <>
      <div class="actions">
        {Object.entries(requests).map(([what, [url, range]]) => (
          <button
            type="button"
            key={what}
            disabled={!url}
            onClick={() => run(() => attempt(what, `${url}`, range).then(note))}
          >
            {what}
          </button>
        ))}
      </div>
      <Problem message={error} />
      <ol class="outcomes" aria-live="polite">
        {[...outcomes.entries()].slice(-7).map(([number, { what, isOk, text }]) => (
          <li key={number}>
            <span class="muted">{what}</span>{' '}
            <code class={isOk ? 'success' : 'problem'}>{text}</code>
          </li>
        ))}
      </ol>
    </>
  )
}

export function TokenExperiment({ visit }: ExperimentProps): JSX.Element {
  const [signed, setSigned] = useState<{ url: string; token: string }>()
  const [secondsLeft, setSecondsLeft] = useState(0)
  const { error, run } = useAction()

  useEffect(() => {
    if (!signed) return undefined
    // Counted from now, since this machine's clock may differ from the server's.
    const began = Date.now()
    const tick = (): void =>
      setSecondsLeft(Math.max(0, 8 - Math.floor((Date.now() - began) / 1000)))
    const timer = setInterval(tick, 200)
    tick()
    return () => clearInterval(timer)
  }, [signed])

  const tampered = signed?.url.replace(/.$/, (last) => (last === 'A' ? 'B' : 'A'))
  return (
    <Bench
      title="Expiring tokens"
      about="Make a token, and use it before and after it runs out."
      code={TOKEN_CODE}
    >
      <div class="actions">
        <button
          type="button"
          class="primary"
          onClick={() =>
            run(() => call<typeof signed>('POST', `/api/lab/${visit.id}/token`).then(setSigned))
          }
        >
          Make a token
        </button>
        {signed && (
          <span class="pill" role="timer">
            {secondsLeft > 0 ? `${secondsLeft} s left` : 'Expired'}
          </span>
        )}
      </div>
      <Problem message={error} />
      {signed && <code class="token muted">{signed.token}</code>}
      <Attempts requests={{ 'Use it': [signed?.url], 'Tamper with it': [tampered] }} />
    </Bench>
  )
}

export function LimitExperiment({ visit }: ExperimentProps): JSX.Element {
  const url = `/api/lab/${visit.id}/limits`
  return (
    <Bench
      title="Rate limits"
      about="The sixth start in a minute is refused. Seeks in a video that you are watching still pass."
      code={LIMIT_CODE}
    >
      <Attempts requests={{ Start: [url], Seek: [url, 'bytes=5000-5001'] }} />
    </Bench>
  )
}
