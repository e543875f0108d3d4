import { useCallback, useEffect, useState } from 'preact/hooks'

export interface Loaded<Data> {
  /** What was loaded last. It stays while newer data is on its way. */
  readonly data?: Data
  readonly error?: string
  reload(): void
}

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
  throw new Error(reply?.message ?? `The server answered ${response.status}.`)
}

/** Loads `url`, and again for as long as `refreshMs` gives a delay. */
export function useLoaded<Data>(
  url: string,
  refreshMs?: (data: Data) => number | false,
): Loaded<Data> {
  const [result, setResult] = useState<{ data?: Data; error?: string }>({})
  const [reloads, setReloads] = useState(0)

  useEffect(() => {
    const left = new AbortController()
    let timer: ReturnType<typeof setTimeout> | undefined
    async function load(): Promise<void> {
      try {
        const data = await call<Data>('GET', url, undefined, left.signal)
        if (left.signal.aborted) return
        setResult({ data })
        const delay = refreshMs?.(data)
        if (delay) timer = setTimeout(load, delay)
      } catch (error) {
        if (!left.signal.aborted)
          setResult((earlier) => ({ ...earlier, error: (error as Error).message }))
      }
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
