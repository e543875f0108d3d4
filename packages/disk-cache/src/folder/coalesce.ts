import { ignore } from '../disk-cache-error'

/**
 * Runs `task` one at a time. Callers who come while it runs share the next run, so that every
 * result is newer than the call for it.
 */
export function coalesce<T>(task: () => Promise<T>): () => Promise<T> {
  let previous: Promise<unknown> = Promise.resolve()
  let next: Promise<T> | undefined

  return () => {
    if (!next) {
      next = previous.then(() => {
        next = undefined
        return task()
      })
      previous = next.catch(ignore)
    }
    return next
  }
}
