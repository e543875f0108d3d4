import { parseSpecs } from './parse-range'
import { methodOf, type RangeRequest, readHeader } from './request'
import type { OpenHint } from './source'

/** The bytes that a request is likely to be sent first, as a hint for `Source.open`. */
export function openHint(request: RangeRequest): OpenHint {
  if (methodOf(request) === 'HEAD') return {}
  const specs = parseSpecs(readHeader(request, 'range'))
  if (specs === 'malformed') return {}
  const first = specs === 'ignored' ? undefined : specs[0]
  if (!first) return { start: 0 }

  if ('suffix' in first) {
    if (first.suffix === 0) return {}
    return { start: Number.isSafeInteger(first.suffix) ? -first.suffix : 0 }
  }
  if (!Number.isSafeInteger(first.start)) return {}
  return Number.isSafeInteger(first.end) ? first : { start: first.start }
}
