import type { JSX } from 'preact'
import type { ScanProgress } from '../../api'
import { countOf } from './format'

export function ScanBar({ scan }: { scan?: ScanProgress }): JSX.Element | null {
  if (!scan) return null
  const { phase, done, total } = scan
  const isListing = phase === 'listing'
  return (
    <label class="notice scan">
      {isListing
        ? `Looking for files: ${countOf(done, 'file')} so far`
        : `Reading ${done + 1} of ${countOf(total, 'file')}`}
      <progress key={phase} {...(!isListing && { max: total, value: done })} />
    </label>
  )
}
