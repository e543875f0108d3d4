import { readFileSync } from 'node:fs'
import { memorySource } from '@vs/drivers'

/**
 * A file that can be probed, but whose second half ffmpeg has to wait for. Its reads are the ones
 * that come with a signal.
 */
export function stallingSource(path) {
  const inner = memorySource(readFileSync(path), { id: path })
  let goOn
  let arrive
  const released = new Promise((resolve) => {
    goOn = resolve
  })
  const stalled = new Promise((resolve) => {
    arrive = resolve
  })

  async function open() {
    const content = await inner.open()
    async function* read({ start, end }, signal) {
      const half = content.size >> 1
      if (!signal || start >= half || end < half) return yield* content.read({ start, end })
      yield* content.read({ start, end: half - 1 })
      arrive(signal)
      const failure = await released
      if (failure) throw failure
      yield* content.read({ start: half, end })
    }
    return { ...content, read }
  }
  /** `stalled` gives a signal that aborts when ffmpeg hangs up. `goOn(error)` fails the read. */
  return { id: path, open, stalled, goOn }
}
