import type { ComponentChildren, JSX } from 'preact'
import type { LabEvent, LabVisit } from '../../api'
import { Panel } from '../ui/page'

export interface ExperimentProps {
  readonly visit: LabVisit
  readonly events: readonly LabEvent[]
}

export interface Span {
  readonly start: number
  readonly end: number
}

/** One feature to try, beside the code that does it. */
export function Bench({
  title,
  about,
  code,
  children,
}: {
  title: string
  about: string
  code: string
  children: ComponentChildren
}): JSX.Element {
  return (
    <Panel title={title} about={about}>
      <div class="bench">
        <div class="stack">{children}</div>
        <pre>
          <code>{code}</code>
        </pre>
      </div>
    </Panel>
  )
}

/** Parts of a file, drawn along its length. */
export function ByteBar({
  spans,
  size,
  label,
}: {
  spans: readonly Span[]
  size: number
  label: string
}): JSX.Element {
  return (
    <svg
      class="byte-bar"
      viewBox={`0 0 ${size} 1`}
      preserveAspectRatio="none"
      role="img"
      aria-label={label}
    >
      {spans.map(({ start, end }) => (
        <rect key={start} x={start} width={Math.max(end - start + 1, size / 200)} height="1" />
      ))}
    </svg>
  )
}

export function SamplePlayer({ src, label }: { src: string; label: string }): JSX.Element {
  // biome-ignore lint/a11y/useMediaCaption: the sample has no speech.
  return <video src={src} aria-label={label} controls preload="none" playsInline />
}
