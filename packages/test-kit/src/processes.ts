import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { onTestFinished } from 'vitest'

interface Exit {
  readonly code: number | null
  readonly stdout: string
  readonly stderr: string
}

interface RunningProcess {
  readonly child: ChildProcess
  readonly exited: Promise<Exit>
  /** The first match in anything the process has printed, or goes on to print. */
  printed(pattern: RegExp): Promise<RegExpExecArray>
}

/** Starts a program, and stops it when the running test ends. */
export function startProcess(
  command: string,
  args: string[],
  options: SpawnOptions = {},
): RunningProcess {
  const child = spawn(command, args, options)
  const output = { stdout: '', stderr: '' }
  const activity = new EventEmitter()
  let running = true

  for (const name of ['stdout', 'stderr'] as const) {
    child[name]?.setEncoding('utf8').on('data', (text: string) => {
      output[name] += text
      activity.emit('change')
    })
  }
  const exited = once(child, 'close').then(([code]): Exit => {
    running = false
    activity.emit('change')
    return { code, ...output }
  })
  onTestFinished(async () => {
    child.kill()
    await exited
  })

  async function printed(pattern: RegExp): Promise<RegExpExecArray> {
    for (;;) {
      const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr)
      if (match) return match
      if (!running) throw new Error(`Exited without printing ${pattern}:\n${output.stderr}`)
      await once(activity, 'change')
    }
  }
  return { child, exited, printed }
}
