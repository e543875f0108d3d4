import { MEDIA_EVENTS, MediaFacade, SETTABLE } from './media-facade'
import { PlayerError, unreachable } from './player-error'
import { type PlayerInfo, withAbsoluteLinks } from './player-info'
import { Access, type RenewToken } from './server/access'
import { View } from './view/view'
import { Viewing } from './viewing/viewing'

/** These go to the video element as they are. */
const PASSED_ON = ['autoplay', 'crossorigin', 'loop', 'preload']

/**
 * `<vs-player src="/media/films/a.mkv">`. It has a video element's usual properties and events.
 * Importing this package defines it.
 */
export class VsPlayer extends MediaFacade {
  static readonly observedAttributes: readonly string[] = [
    ...PASSED_ON,
    ...['label', 'muted', 'poster', 'src', 'start'],
  ]

  /** The element inside, for what the player does not pass on. Leave its `src` to the player. */
  readonly video: HTMLVideoElement

  readonly #view: View
  #renewToken: RenewToken | undefined
  #info: PlayerInfo | undefined
  #access: Access | undefined
  #viewing: Viewing | undefined
  #ending = new AbortController()
  #error: PlayerError | null = null
  #isHeldBack = false

  constructor() {
    super()
    const root = this.attachShadow({ mode: 'open', delegatesFocus: true })
    this.#view = new View(root, () => this.#retry())
    this.video = this.#view.video
    this.video.preload = 'metadata'

    const show = (): void => this.#show()
    for (const name of MEDIA_EVENTS) {
      this.video.addEventListener(name, () => this.dispatchEvent(new Event(name)))
    }
    for (const name of ['loadeddata', 'ratechange', 'seeking', 'timeupdate']) {
      this.video.addEventListener(name, show)
    }
    for (const name of ['addtrack', 'removetrack', 'change']) {
      this.video.textTracks.addEventListener(name, show)
    }
    // The source reaches the video later than `pause()` may, and `autoplay` would then undo that.
    this.video.addEventListener('loadstart', () => this.#isHeldBack && this.paused && this.pause())
    this.video.addEventListener('playing', () => {
      this.#isHeldBack = false
    })
    new MutationObserver(show).observe(this, { childList: true, subtree: true, attributes: true })
    // A hand on the player may be about to ask for pictures or subtitles.
    for (const name of ['pointermove', 'pointerdown', 'keydown']) {
      this.addEventListener(name, () => void this.#access?.keepFresh())
    }
  }

  /** Why playback has ended for good. The `error` event tells when it is set. */
  get error(): PlayerError | null {
    return this.#error
  }

  /** How the video is being played. Undefined until that has been decided. */
  get delivery(): 'file' | 'hls' | undefined {
    const { name } = this.#viewing?.way ?? {}
    return name && (name === 'file' ? name : 'hls')
  }

  /** The seconds at which a new source begins. Default: the `#t=` of `src`, or 0. */
  get start(): number {
    const given = this.getAttribute('start') ?? /#t=(?:npt:)?([\d.:]+)/.exec(this.src)?.[1] ?? ''
    const seconds = given.split(':').reduce((sum, part) => sum * 60 + Number(part), 0)
    return Number.isFinite(seconds) ? Math.max(0, seconds) : 0
  }

  set start(seconds: number | undefined) {
    if (seconds === undefined) this.removeAttribute('start')
    else this.setAttribute('start', `${seconds}`)
  }

  /** Asked for a new token when the one in `src` is about to expire, or has been refused. */
  get renewToken(): RenewToken | undefined {
    return this.#renewToken
  }

  set renewToken(callback: RenewToken | undefined) {
    this.#renewToken = callback
  }

  /** What `info.json` said. An app with routes of its own sets it, and the player then asks for none. */
  get info(): PlayerInfo | undefined {
    return this.#viewing?.info ?? this.#info
  }

  set info(info: PlayerInfo | undefined) {
    const isUpdate = info && this.#info
    this.#info = info && withAbsoluteLinks(info, this.baseURI)
    if (isUpdate && this.#viewing) this.#viewing.info = this.#info
    else this.load()
    this.#show()
  }

  /** Resolves when the video plays, also if the player has to find another way first. */
  play(): Promise<void> {
    if (this.#error) return Promise.reject(this.#error)
    const settled = new AbortController()
    const { signal } = settled
    return new Promise<void>((resolve, reject) => {
      const interrupt = (): void => {
        if (!this.video.error) reject(new DOMException('play() was interrupted', 'AbortError'))
      }
      this.addEventListener('playing', () => resolve(), { signal })
      this.addEventListener('error', () => reject(this.#error), { signal })
      this.#ending.signal.addEventListener('abort', interrupt, { signal })
      this.video.play().then(resolve, (error: DOMException) => {
        if (error.name === 'NotAllowedError') reject(error)
      })
      this.addEventListener('pause', () => this.paused && interrupt(), { signal })
    }).finally(() => settled.abort())
  }

  pause(): void {
    this.#isHeldBack = true
    this.video.pause()
  }

  /** Begins `src` anew, at `start`. */
  load(): void {
    this.#begin(this.start)
  }

  requestPictureInPicture(): Promise<PictureInPictureWindow> {
    return this.video.requestPictureInPicture()
  }

  protected connectedCallback(): void {
    // A page may have set these before the element was defined. They would hide the accessors.
    for (const name of [...SETTABLE, 'start', 'renewToken', 'info']) {
      if (!Object.hasOwn(this, name)) continue
      const value: unknown = Reflect.get(this, name)
      Reflect.deleteProperty(this, name)
      Reflect.set(this, name, value)
    }
    this.#watchSoon()
  }

  protected disconnectedCallback(): void {
    // An element that is only being moved plays on.
    queueMicrotask(() => this.isConnected || this.#begin(this.currentTime))
  }

  protected attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (value === old) return
    if (PASSED_ON.includes(name)) {
      if (value === null) this.video.removeAttribute(name)
      else this.video.setAttribute(name, value)
    } else if (name === 'muted') this.muted = value !== null
    else if (name === 'src') this.load()
    else if (name === 'start' && this.readyState === 0) this.currentTime = this.start
  }

  #retry(): void {
    this.#begin(this.currentTime)
    this.play().catch(() => {})
    this.focus()
  }

  /** Ends the viewing that is under way, and begins another if the player is in a page. */
  #begin(time: number): void {
    this.#ending.abort()
    this.#ending = new AbortController()
    this.#viewing = undefined
    this.#error = null
    this.#isHeldBack = false
    this.currentTime = time
    // The last source may have had it set.
    this.video.crossOrigin = this.getAttribute('crossorigin')
    this.#show()
    this.#watchSoon()
  }

  /** By then a script or a framework has set the other properties too. */
  #watchSoon(): void {
    queueMicrotask(() => {
      const hasBegun = this.#viewing || this.#error
      if (this.isConnected && this.src && !hasBegun) void this.#watch(this.#ending.signal)
    })
  }

  async #watch(signal: AbortSignal): Promise<void> {
    const onChange = (): void => this.#show()
    try {
      const src = new URL(this.src, this.baseURI)
      src.hash = ''
      const access = new Access(src, () => ({
        renewToken: this.#renewToken,
        withCredentials: this.crossOrigin === 'use-credentials',
      }))
      access.addEventListener('renewed', onChange)
      this.#access = access
      this.#viewing = new Viewing({ video: this.video, access, info: this.#info, signal, onChange })
      await this.#viewing.run()
    } catch (error) {
      if (signal.aborted) return
      if (!(error instanceof PlayerError)) reportError(error)
      this.#error = error instanceof PlayerError ? error : unreachable()
      this.#show()
      this.dispatchEvent(new Event('error'))
      this.pause()
    }
  }

  #show(): void {
    this.#view.show({
      viewing: this.#viewing,
      error: this.#error,
      poster: this.poster,
      label: this.label,
      tracks: [...this.querySelectorAll('track')],
      sign: (url) => this.#access?.sign(url) ?? url,
    })
  }
}
