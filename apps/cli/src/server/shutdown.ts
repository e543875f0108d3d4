// A paused viewer never finishes. This is under the 10 s after which Docker kills.
export const GRACE_SECONDS = 5

export interface Stoppable {
  /** Takes no more requests, and lets the running responses finish. */
  drain(): void
  /** Ends them too. */
  halt(): void
}

/** The first signal lets running responses finish for a while. A second one ends them at once. */
export function stopOnSignal(running: Stoppable): void {
  let isDraining = false
  function onSignal(): void {
    if (isDraining) {
      running.halt()
      return
    }
    isDraining = true
    running.drain()
    console.error(`Stopping. Running responses have ${GRACE_SECONDS} s; Ctrl+C ends them now.`)
    setTimeout(() => running.halt(), GRACE_SECONDS * 1000).unref()
  }

  // Windows has no SIGTERM, and sends SIGBREAK for Ctrl+Break.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGBREAK']) process.on(signal, onSignal)
}
