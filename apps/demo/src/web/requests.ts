import { useCallback, useEffect, useRef, useState } from 'preact/hooks'

export interface Loaded<Data> {
  /** What was loaded last. It stays while newer data is on its way. */
  readonly data?: Data
  readonly error?: string
  reload(): void
}

/** Asking again would get the same answer. */
class Refused extends Error {}

/** Calls the API. A refusal rejects with a message that is fit to show. */
export async function call<Reply = void>(
  method: string,
  url: string,
  body?: object,
  signal?: AbortSignal,
): Promise<Reply> {
  const isFile = body instanceof Blob
  const response = await fetch(url, {
    method,
    signal,
    // So that the last position is saved even as the page closes.
    keepalive: method === 'PUT',
    headers: body && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' },
    body: isFile ? body : body && JSON.stringify(body),
  }).catch(() => {
    throw new Error('The server cannot be reached.')
  })
  const reply = await response.json().catch(() => undefined)
  if (response.ok) return reply
  const message = reply?.message ?? `The server answered ${response.status}.`
  throw response.status < 500 ? new Refused(message) : new Error(message)
}

/** Loads `url`, and again for as long as `refreshMs` gives a delay, even through an outage. */
export function useLoaded<Data>(
  url: string,
  refreshMs?: (data: Data) => number | false,
): Loaded<Data> {
  const [result, setResult] = useState<{ data?: Data; error?: string }>({})
  const [reloads, setReloads] = useState(0)
  const delay = useRef<number | false>(false)

  useEffect(() => {
    const left = new AbortController()
    let timer: ReturnType<typeof setTimeout> | undefined
    async function load(): Promise<void> {
      try {
        const data = await call<Data>('GET', url, undefined, left.signal)
        if (left.signal.aborted) return
        setResult({ data })
        delay.current = refreshMs?.(data) ?? false
      } catch (error) {
        if (left.signal.aborted) return
        setResult((earlier) => ({ ...earlier, error: (error as Error).message }))
        if (error instanceof Refused) return
      }
      if (delay.current) timer = setTimeout(load, delay.current)
    }
    void load()
    return () => {
      left.abort()
      clearTimeout(timer)
    }
  }, [url, reloads])

  return { ...result, reload: useCallback(() => setReloads((count) => count + 1), []) }
}

export interface Action {
  readonly isBusy: boolean
  readonly error?: string
  /** Runs `work`, and keeps its failure to show. */
  run(work: () => Promise<unknown>): Promise<void>
}

export function useAction(): Action {
  const [state, setState] = useState<{ isBusy: boolean; error?: string }>({ isBusy: false })
  async function run(work: () => Promise<unknown>): Promise<void> {
    setState({ isBusy: true })
    const error = await work().then(
      () => undefined,
      (thrown: Error) => thrown.message,
    )
    setState({ isBusy: false, error })
  }
  return { ...state, run }
}
