import { type ChildProcess, spawn } from 'node:child_process'
import { constants, setPriority } from 'node:os'
import type { Ticket } from './queue'

/**
 * A stopped process notices nothing, so it would stay for ever if the server were killed. This
 * script waits for its stdin to close, which happens then too, and lets the process go on to its end.
 */
const WAKER = 'trap "" INT TERM HUP; read _; kill -CONT "$0"'

/**
 * Pauses the process whenever its ticket may not run. Where there are no signals or no `sh`, as on
 * Windows, it runs on until its output is no longer read.
 *
 * @returns What to call once the process has ended.
 */
export function obey(ticket: Ticket, child: ChildProcess): () => void {
  const { pid } = child
  if (pid === undefined) return () => {}
  if (ticket.isBackground) lowerPriority(pid)
  let waker: ChildProcess | undefined

  function follow(): void {
    if (process.platform === 'win32' || (ticket.mayRun && !waker)) return
    waker ??= spawn('/bin/sh', ['-c', WAKER, `${pid}`], { stdio: ['pipe', 'ignore', 'ignore'] }).on(
      'error',
      () => {},
    )
    if (waker.pid !== undefined) child.kill(ticket.mayRun ? 'SIGCONT' : 'SIGSTOP')
  }
  follow()
  ticket.on('change', follow)
  return () => {
    ticket.off('change', follow)
    waker?.kill('SIGKILL')
  }
}

function lowerPriority(pid: number): void {
  try {
    setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL)
  } catch {
    // It has ended already, or the server's own priority is lower still.
  }
}
