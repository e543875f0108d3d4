import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Readable, Writable } from 'node:stream'
import { PlaybackError } from '../playback-error'
import { obey } from './pausing'
import type { Ticket } from './queue'

const KEPT_COMPLAINT = 2000
/** Through a proxy, ffmpeg would not reach our loopback input, and would tell others its address. */
const UNWANTED_VARIABLE = /_proxy$|^FFREPORT$/i

interface Launch {
  /** For messages. */
  readonly name: string
  /** Any of them kills it. */
  readonly signals: readonly AbortSignal[]
  /** Called once the program is started, so that it loads meanwhile. */
  readonly stdin?: (signal: AbortSignal) => AsyncIterable<Uint8Array>
  /** Pauses it while other work is more urgent. */
  readonly ticket?: Ticket
}

/**
 * Runs a program with no shell, and gives its stdout. A reader who waits holds the program up.
 * However the reading ends, the process is gone by then.
 */
export async function* outputOf(
  path: string,
  args: readonly string[],
  { name, signals, stdin, ticket }: Launch,
): AsyncGenerator<Buffer, void> {
  for (const signal of signals) signal.throwIfAborted()
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([variable]) => !UNWANTED_VARIABLE.test(variable)),
  )
  const child = spawn(path, args, { env, windowsHide: true })
  const exited = new Promise((resolve) => child.once('close', resolve))
  let failure: unknown
  const kill = (): void => {
    child.kill('SIGKILL')
    child.stdout?.destroy()
  }
  const stop = (reason: unknown): void => {
    failure ??= reason
    kill()
  }
  const onAbort = (): void => stop(signals.find(({ aborted }) => aborted)?.reason)

  for (const signal of signals) signal.addEventListener('abort', onAbort)
  child.on('error', (cause: NodeJS.ErrnoException) => {
    const code = /^(ENOENT|EACCES)$/.test(cause.code ?? '') ? 'ffmpeg_missing' : 'ffmpeg_failed'
    failure ??= new PlaybackError(code, `Cannot run ${path}: ${cause.code}`, { cause })
  })
  const feeding = new AbortController()
  const fed = feed(child.stdin, stdin, feeding.signal).catch(stop)
  const dismiss = ticket && obey(ticket, child)
  const complaint = lastWordsOf(child.stderr)

  try {
    yield* child.stdout ?? []
    await exited
  } catch (error) {
    failure ??= error
  } finally {
    kill()
    feeding.abort()
    await exited
    dismiss?.()
    for (const signal of signals) signal.removeEventListener('abort', onAbort)
    // The caller may close what `stdin` reads from as soon as this returns.
    await fed
  }
  if (failure) throw failure
  if ((await exited) === 0) return
  throw new PlaybackError('ffmpeg_failed', `${name} failed: ${child.signalCode ?? complaint()}`)
}

/** Rejects only if the source fails. The program may stop reading whenever it has enough. */
async function feed(
  pipe: Writable | undefined,
  source: Launch['stdin'],
  signal: AbortSignal,
): Promise<void> {
  if (!pipe) return
  pipe.on('error', () => {})
  try {
    for await (const chunk of source?.(signal) ?? []) {
      if (!pipe.write(chunk)) await once(pipe, 'drain', { signal })
    }
    pipe.end()
  } catch (error) {
    if (!signal.aborted && !pipe.destroyed) throw error
  }
}

function lastWordsOf(stream: Readable | undefined): () => string {
  let text = ''
  stream?.setEncoding('utf8').on('data', (more: string) => {
    text = (text + more).slice(-KEPT_COMPLAINT)
  })
  return () => text.trim()
}
