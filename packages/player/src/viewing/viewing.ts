import { PlayerError, partMissing, undecodable, unplayable, unreachable } from '../player-error'
import { mainTrack, type PlayerInfo } from '../player-info'
import type { Access } from '../server/access'
import { mediaSource } from '../server/decoders'
import { examine, readHeights, readInfo } from '../server/questions'
import { type Fault, type Feed, type Feeding, faultOf, type Sound } from './feed'
import { HlsFeed } from './hls-feed'
import { nativeFeed } from './native-feed'
import { Setbacks } from './setbacks'
import { type Way, type Wishes, waysToPlay } from './ways'

export interface ViewingOptions {
  readonly video: HTMLVideoElement
  readonly access: Access
  /** Stands in for `info.json`. */
  readonly info: PlayerInfo | undefined
  /** Ends the viewing, and empties the element. */
  readonly signal: AbortSignal
  /** Something that the controls show has changed. */
  onChange(): void
}

/** One source in one element. It plays it the best way that works, and takes up again after failures. */
export class Viewing {
  info: PlayerInfo | undefined
  way: Way | undefined
  wishes: Wishes = {}

  readonly #options: ViewingOptions
  readonly #failed = new Set<Way['name']>()
  readonly #doubted = new Set<Way['name']>()
  readonly #setbacks = new Setbacks()
  #feed: Feed = {}
  #feeding = new AbortController()
  #interrupt: (() => void) | undefined
  /** The ladder, for the menu to offer while the file itself plays. */
  #heights: readonly number[] = []
  /** Undefined until the viewer has played or paused. A failing element may pause by itself. */
  #wantsToPlay: boolean | undefined
  #hasPlayed = false

  constructor(options: ViewingOptions) {
    const { video, info, signal } = options
    this.#options = options
    this.info = info
    const noteWish = (): void => {
      if (!video.error) this.#wantsToPlay = !video.paused
    }
    for (const name of ['play', 'pause']) video.addEventListener(name, noteWish, { signal })
    const notePlaying = (): void => {
      this.#hasPlayed = true
    }
    video.addEventListener('playing', notePlaying, { signal })
    signal.addEventListener('abort', () => this.#detach())
  }

  get heights(): readonly number[] {
    return this.#feed.heights ?? this.#heights
  }

  get sounds(): readonly Sound[] | undefined {
    return this.#feed.sounds
  }

  /** Whether the file itself is among the choices. */
  get canPlayFile(): boolean {
    return this.info?.state === 'direct' && !this.#failed.has('file')
  }

  /** True where the browser shows the playlist's subtitles by itself. */
  get isNativeHls(): boolean {
    return this.way !== undefined && this.way.name !== 'file' && !mediaSource()
  }

  wish(changes: Wishes): void {
    const { burnt } = this.wishes
    this.wishes = { ...this.wishes, ...changes }
    if (this.#bestWay()?.name === this.way?.name && burnt === this.wishes.burnt) {
      this.#feed.follow?.(this.wishes)
    } else this.#interrupt?.()
    this.#options.onChange()
  }

  /** Ends only by throwing: a `PlayerError`, or the signal's reason. */
  async run(): Promise<never> {
    const { video, signal } = this.#options
    for (;;) {
      const setback = await this.#playUntilSetback().catch((error: unknown) => {
        signal.throwIfAborted()
        if (error instanceof PlayerError && this.#isWorthWaiting(error)) return error
        throw error
      })
      if (!(await this.#setbacks.wait(video.currentTime, signal))) throw setback
    }
  }

  /** One who is watching is carried through an outage. One who has just come is soon told of it. */
  #isWorthWaiting({ mayPass, reason }: PlayerError): boolean {
    const isFinal = /^(token_|status_40[13])/.test(reason)
      ? !this.#options.access.isRenewalFailing
      : /^(access_|video_(not_found|unreadable)|status_40)/.test(reason)
    return mayPass && !isFinal && (this.#hasPlayed || this.#setbacks.areBrief)
  }

  /** Gives the error to show if trying again does not help either. */
  async #playUntilSetback(): Promise<PlayerError> {
    const { access, info, signal, onChange } = this.#options
    // Anew each time: the file may have been replaced, or the last answer refused.
    if (!info) this.info = (await readInfo(access, signal)) ?? this.info
    signal.throwIfAborted()
    onChange()
    if (this.info?.state === 'not_playable') throw unplayable(this.info.reasons)

    for (let way = this.#bestWay(); way; way = this.#bestWay()) {
      const fault = await this.#play(way)
      if (!fault) continue
      const answer = await examine(way.url, access, signal)
      if (answer === 'renewed' || fault === 'network') return unreachable()
      if (answer === 'unknown') throw unreachable()
      // Before any metadata, a browser blames the format for a request that merely failed.
      const isSure = this.#options.video.readyState > 0 || this.#doubted.has(way.name)
      if (isSure) this.#failed.add(way.name)
      this.#doubted.add(way.name)
    }
    throw undecodable()
  }

  #bestWay(): Way | undefined {
    const { access } = this.#options
    const way = waysToPlay(access.src.href, this.info, this.wishes).find(
      ({ name }) => !this.#failed.has(name),
    )
    return way && { ...way, url: access.sign(way.url) }
  }

  /** Plays from where the element is, until a fault. Undefined if the viewer wants another way. */
  async #play(way: Way): Promise<Fault | undefined> {
    const { video, access, signal: ending, onChange } = this.#options
    const usesHlsJs = way.name !== 'file' && mediaSource()
    const hlsJs = usesHlsJs && (await import('hls.js').catch(() => Promise.reject(partMissing())))
    ending.throwIfAborted()

    const { currentTime, playbackRate } = video
    const wantsToPlay = video.paused ? this.#wantsToPlay : true
    this.#detach()
    const { signal } = this.#feeding
    this.way = way
    const fault = await new Promise<Fault | undefined>((onFault) => {
      this.#interrupt = (): void => onFault(undefined)
      signal.addEventListener('abort', this.#interrupt)
      this.#watchDecoding(onFault, signal)

      // A media element asks for CORS only if told to, and without it reads no track of another origin.
      if (!this.#options.info && this.info) video.crossOrigin ??= 'anonymous'
      video.currentTime = currentTime
      const feeding: Feeding = { video, url: way.url, access, signal, onFault, onChange }
      this.#feed = hlsJs ? new HlsFeed(hlsJs.default, feeding, !!this.info) : nativeFeed(feeding)
      this.#feed.follow?.(this.wishes)
      video.playbackRate = playbackRate
      if (wantsToPlay) video.play().catch(() => {})
      // This holds `autoplay` back from a film that the viewer has paused.
      else if (wantsToPlay === false) video.pause()
      if (way.name === 'file') this.#learnHeights(signal)
      onChange()
    })
    ending.throwIfAborted()
    return fault
  }

  #watchDecoding(onFault: (fault: Fault) => void, signal: AbortSignal): void {
    const { video } = this.#options
    const checkPicture = (): void => {
      // Chromium leaves out a picture that it cannot decode, and plays the sound with no error.
      if (video.videoWidth === 0 && mainTrack(this.info, 'video')) onFault('decoding')
    }
    video.addEventListener('error', () => onFault(faultOf(video)), { signal })
    if (this.way?.name === 'file') video.addEventListener('loadeddata', checkPicture, { signal })
  }

  #learnHeights(signal: AbortSignal): void {
    const { video, access, onChange } = this.#options
    const { transcodes, links } = this.info ?? {}
    const playlist = transcodes && links?.hls
    if (!playlist || this.#heights.length > 0) return
    const learn = async (): Promise<void> => {
      this.#heights = await readHeights(playlist, access, signal).catch(() => [])
      onChange()
    }
    video.addEventListener('loadeddata', learn, { signal, once: true })
  }

  #detach(): void {
    const { video } = this.#options
    this.#feeding.abort()
    this.#feeding = new AbortController()
    this.#feed = {}
    if (!this.way) return
    video.removeAttribute('src')
    video.load()
  }
}
