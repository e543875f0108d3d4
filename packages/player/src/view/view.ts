import type { PlayerError } from '../player-error'
import { mainTrack } from '../player-info'
import type { Viewing } from '../viewing/viewing'
import { CHOICES } from './choices'
import { Menu } from './menu'
import { type MenuName, TEMPLATE } from './template'
import { TextTracks } from './text-tracks'

/** All that the player shows. */
export interface Scene {
  readonly viewing: Viewing | undefined
  readonly error: PlayerError | null
  readonly poster: string
  readonly label: string
  /** The page's `<track>` elements. */
  readonly tracks: readonly HTMLTrackElement[]
  /** Puts the newest token into a URL. */
  sign(url: string): string
}

/** The player's shadow tree. */
export class View {
  readonly video: HTMLVideoElement
  readonly #root: ShadowRoot
  readonly #textTracks: TextTracks
  readonly #menus: ReadonlyMap<MenuName, Menu>

  constructor(root: ShadowRoot, onRetry: () => void) {
    root.innerHTML = TEMPLATE
    this.#root = root
    this.video = this.#find('video') as HTMLVideoElement
    this.#textTracks = new TextTracks(this.video)
    const names = Object.keys(CHOICES) as MenuName[]
    this.#menus = new Map(names.map((name) => [name, new Menu(root, name)]))
    this.#find('.refusal button').addEventListener('click', onRetry)
    this.#find('.start').addEventListener('click', () => this.video.play().catch(() => {}))
  }

  show(scene: Scene): void {
    const { viewing, error, tracks, sign } = scene
    this.#textTracks.show(viewing, tracks, sign)
    for (const [name, menu] of this.#menus) {
      menu.show(viewing ? CHOICES[name](this.video, viewing) : [])
    }
    this.#showStage(scene)
    this.#showError(error)
  }

  #showStage({ viewing, poster, label, sign }: Scene): void {
    const { video } = this
    const { links, tags, tracks } = viewing?.info ?? {}
    const picture = poster || (links?.poster && sign(links.poster))
    if (!picture) video.removeAttribute('poster')
    else if (video.getAttribute('poster') !== picture) video.poster = picture

    const isSound = tracks?.length
      ? !mainTrack(viewing?.info, 'video')
      : video.readyState >= video.HAVE_CURRENT_DATA && video.videoWidth === 0
    const controller = this.#find('media-controller')
    controller.classList.toggle('sound', isSound)
    controller.ariaLabel = `${isSound ? 'Audio' : 'Video'} player${label && `: ${label}`}`
    this.#say('.song strong', tags?.title ?? label)
    this.#say('.song span', tags?.artist ?? '')
  }

  #showError(error: PlayerError | null): void {
    // The full screen shows only the controller.
    if (error && this.#root.fullscreenElement) document.exitFullscreen().catch(() => {})
    this.#find('media-controller').inert = error !== null
    this.#find('.refusal').hidden = !error
    this.#find('.refusal button').hidden = !error?.mayPass
    this.#say('.refusal strong', error?.message ?? '')
    this.#say('.refusal p', error?.remedy ?? '')
  }

  /** Text that is set again would be read out again. */
  #say(selector: string, text: string): void {
    const element = this.#find(selector)
    if (element.textContent !== text) element.textContent = text
  }

  #find(selector: string): HTMLElement {
    return this.#root.querySelector(selector) as HTMLElement
  }
}
