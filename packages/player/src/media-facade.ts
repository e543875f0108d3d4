const WRITABLE = [
  'currentTime',
  'defaultPlaybackRate',
  'muted',
  'playbackRate',
  'preservesPitch',
  'volume',
] as const
const READ_ONLY = [
  'buffered',
  'currentSrc',
  'duration',
  'ended',
  'networkState',
  'paused',
  'played',
  'readyState',
  'seekable',
  'seeking',
  'textTracks',
  'videoHeight',
  'videoWidth',
] as const
/** Each is also an attribute, by its name in lower case. */
const SWITCHES = ['autoplay', 'loop'] as const
const TEXTS = ['crossOrigin', 'label', 'poster', 'preload', 'src'] as const

export const SETTABLE: readonly string[] = [...WRITABLE, ...SWITCHES, ...TEXTS]

/** All of a video element's, but `error`: the player gets over most of those. */
export const MEDIA_EVENTS = `abort canplay canplaythrough durationchange emptied ended
  enterpictureinpicture leavepictureinpicture loadeddata loadedmetadata loadstart pause play playing
  progress ratechange resize seeked seeking stalled suspend timeupdate volumechange waiting`.split(
  /\s+/,
)

/** The properties that the player has in common with a video element. */
export interface MediaProperties
  extends Pick<HTMLVideoElement, (typeof WRITABLE)[number] | (typeof SWITCHES)[number]>,
    Readonly<Pick<HTMLVideoElement, (typeof READ_ONLY)[number]>>,
    Record<(typeof TEXTS)[number], string> {}

// A server has no DOM, and the module must load there too.
const Base = globalThis.HTMLElement ?? class {}

class Facade extends Base {
  declare readonly video: HTMLVideoElement
}

function define(name: string, get: (on: Facade) => unknown, set?: Setter): void {
  Object.defineProperty(Facade.prototype, name, {
    configurable: true,
    get(this: Facade): unknown {
      return get(this)
    },
    set:
      set &&
      function (this: Facade, value: unknown): void {
        set(this, value)
      },
  })
}
type Setter = (on: Facade, value: unknown) => unknown

for (const name of READ_ONLY) define(name, ({ video }) => video[name])
for (const name of WRITABLE) {
  define(
    name,
    ({ video }) => video[name],
    ({ video }, value) => Reflect.set(video, name, value),
  )
}
for (const name of SWITCHES) {
  define(
    name,
    (on) => on.hasAttribute(name),
    (on, value) => on.toggleAttribute(name, Boolean(value)),
  )
}
for (const name of TEXTS) {
  define(
    name,
    (on) => on.getAttribute(name) ?? '',
    (on, value) => (value ? on.setAttribute(name, `${value}`) : on.removeAttribute(name)),
  )
}

/** An element that passes for the one that a subclass gives as `video`. */
export const MediaFacade = Facade as unknown as new () => HTMLElement & MediaProperties
