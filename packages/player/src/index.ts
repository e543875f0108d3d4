import { VsPlayer } from './vs-player'

export type { PlayerError } from './player-error'
export type { PlayerInfo } from './player-info'
export type { RenewToken } from './server/access'
export { VsPlayer }

declare global {
  interface HTMLElementTagNameMap {
    'vs-player': VsPlayer
  }
}

// A server has no registry, and a page may load two copies.
if (globalThis.customElements && !customElements.get('vs-player')) {
  customElements.define('vs-player', VsPlayer)
}
