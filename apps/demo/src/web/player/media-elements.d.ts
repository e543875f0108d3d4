import type { HTMLAttributes } from 'preact'

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements {
      [name: `media-${string}`]: HTMLAttributes<HTMLElement> & Record<string, unknown>
    }
  }
}
