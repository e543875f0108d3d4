import { lstat, type Stats, stat } from 'node:fs'

type StatCall = (path: string, done: (error: Error | null, stats: Stats) => void) => void

interface Caller {
  resolve(stats: Stats): void
  reject(error: Error): void
}

export const freshStat: (path: string) => Promise<Stats> = shareCalls(stat)
export const freshLstat: (path: string) => Promise<Stats> = shareCalls(lstat)

/**
 * Callers who ask about a path while a call for it is running share the next call. Every answer
 * is therefore newer than its question, and yet a busy file costs few trips to the thread pool.
 */
function shareCalls(call: StatCall): (path: string) => Promise<Stats> {
  const waitingForNextCall = new Map<string, Caller[]>()

  function run(path: string, callers: Caller[]): void {
    const latecomers: Caller[] = []
    call(path, (error, stats) => {
      if (latecomers.length > 0) run(path, latecomers)
      else waitingForNextCall.delete(path)
      for (const caller of callers) {
        if (error) caller.reject(error)
        else caller.resolve(stats)
      }
    })
    waitingForNextCall.set(path, latecomers)
  }

  return (path) =>
    new Promise((resolve, reject) => {
      const waiting = waitingForNextCall.get(path)
      if (waiting) waiting.push({ resolve, reject })
      else run(path, [{ resolve, reject }])
    })
}
