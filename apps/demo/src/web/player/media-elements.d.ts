import type { VsPlayer } from '@vs/player'
import type { HTMLAttributes } from 'preact'

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements {
      'vs-player': HTMLAttributes<VsPlayer> &
        Partial<Pick<VsPlayer, 'autoplay' | 'info' | 'label' | 'src' | 'start'>>
    }
  }
}
