import type Hls from 'hls.js'
import type { ErrorData, HlsConfig, LoadPolicy, MediaPlaylist } from 'hls.js'
import type { Feed, Feeding, Sound } from './feed'
import type { Wishes } from './ways'

/** A mount names a rendition's folder after its track. */
const TRACK_IN_URL = /\/hls\/[\da-f]+\/(\d+)[^/]*\/index\.m3u8/
/** hls.js's own 10 s are too few for a busy encoder, or for a recording that has to be read whole. */
const PATIENCE_MS = 120_000
/** The player's own `<track>` elements serve the file and HLS alike. */
const NO_CAPTIONS = {
  subtitleTrackController: undefined,
  subtitleStreamController: undefined,
  timelineController: undefined,
}

/** HLS through hls.js. */
export class HlsFeed implements Feed {
  readonly #hls: Hls
  #wishes: Wishes = {}

  /** @param isMounted Whether it is a film's own playlist, which the player has `info.json` for. */
  constructor(Player: typeof Hls, feeding: Feeding, isMounted: boolean) {
    const { video, url, access, signal, onFault, onChange } = feeding
    // Until somebody presses play, the server should not encode a film for them. Autoplay may be refused.
    const isIdle = video.paused && video.preload !== 'auto'
    const idleSeconds = video.autoplay ? 10 : 1
    const { maxMaxBufferLength, ...defaults } = Player.DefaultConfig
    const hls = new Player({
      ...(isMounted && NO_CAPTIONS),
      ...patient(defaults),
      startPosition: video.currentTime || -1,
      autoStartLoad: !isIdle || video.autoplay || video.preload !== 'none',
      maxMaxBufferLength: isIdle ? idleSeconds : maxMaxBufferLength,
      // Its worker is made from a blob, which a content security policy refuses.
      enableWorker: false,
      async xhrSetup(request: XMLHttpRequest, wanted: string): Promise<void> {
        await access.keepFresh()
        request.open('GET', access.sign(wanted))
        request.withCredentials = access.withCredentials
      },
    })
    this.#hls = hls

    function loadFully(): void {
      hls.config.maxMaxBufferLength = maxMaxBufferLength
      if (hls.config.autoStartLoad) return
      hls.config.autoStartLoad = true
      if (hls.levels.length > 0) hls.startLoad(video.currentTime || -1)
    }

    function onError(_: string, { fatal, type, response }: ErrorData): void {
      // A film's segments are missing only once it has been replaced. A live stream's may yet come.
      const finalStatuses = isMounted ? [401, 403, 404] : [401, 403]
      if (!fatal && !finalStatuses.includes(response?.code ?? 0)) return
      onFault(type === Player.ErrorTypes.NETWORK_ERROR ? 'network' : 'decoding')
    }

    const { MANIFEST_PARSED, AUDIO_TRACKS_UPDATED, AUDIO_TRACK_SWITCHING, ERROR } = Player.Events
    for (const name of [MANIFEST_PARSED, AUDIO_TRACKS_UPDATED]) {
      hls.on(name, () => this.follow(this.#wishes))
    }
    for (const name of [MANIFEST_PARSED, AUDIO_TRACK_SWITCHING]) hls.on(name, onChange)
    hls.on(ERROR, onError)
    video.addEventListener('play', loadFully, { signal })
    signal.addEventListener('abort', () => hls.destroy())
    hls.loadSource(url)
    hls.attachMedia(video)
  }

  get heights(): number[] {
    return this.#hls.levels.map(({ height }) => height).filter(Boolean)
  }

  get sounds(): Sound[] {
    const { audioTracks, audioTrack } = this.#hls
    return audioTracks.map((track, index) => ({
      id: idOf(track),
      name: track.name,
      language: track.lang,
      isPlaying: index === audioTrack,
    }))
  }

  follow(wishes: Wishes): void {
    this.#wishes = wishes
    const hls = this.#hls
    const sound = hls.audioTracks.findIndex((track) => idOf(track) === wishes.audio)
    if (sound !== -1 && sound !== hls.audioTrack) hls.audioTrack = sound
    // -1 leaves it to the network.
    const level = hls.levels.findLastIndex(({ height }) => height === wishes.quality)
    if (level !== hls.manualLevel) hls.nextLevel = level
  }
}

function idOf({ url, id }: MediaPlaylist): number {
  return Number(TRACK_IN_URL.exec(url)?.[1] ?? id)
}

function patient(defaults: Omit<HlsConfig, 'maxMaxBufferLength'>): Partial<HlsConfig> {
  const waiting = (policy: LoadPolicy): LoadPolicy => ({
    default: { ...policy.default, maxTimeToFirstByteMs: PATIENCE_MS, maxLoadTimeMs: PATIENCE_MS },
  })
  return {
    manifestLoadPolicy: waiting(defaults.manifestLoadPolicy),
    playlistLoadPolicy: waiting(defaults.playlistLoadPolicy),
    fragLoadPolicy: waiting(defaults.fragLoadPolicy),
  }
}
