import { type Chapter, mainTrack, tracksOf } from '../player-info'
import type { Viewing } from '../viewing/viewing'
import { labelsFor } from './labels'

interface Wanted {
  /** The same under any token. */
  readonly key: string
  readonly src: string
  readonly kind: string
  readonly label: string
  readonly language?: string
  readonly isDefault?: boolean
  /** The seconds to add to its times. */
  readonly offset?: number
}

/** Keeps the video's subtitles, seek-bar pictures and chapters as the viewing and the page have them. */
export class TextTracks {
  readonly #video: HTMLVideoElement
  readonly #shown = new Map<string, ShownTrack>()
  #chapters: readonly Chapter[] | undefined
  #chapterTrack: TextTrack | undefined

  constructor(video: HTMLVideoElement) {
    this.#video = video
  }

  /** @param own The page's `<track>` elements. */
  show(
    viewing: Viewing | undefined,
    own: readonly HTMLTrackElement[],
    sign: (url: string) => string,
  ): void {
    const wanted = viewing
      ? [...own.map(copyOf), ...subtitlesOf(viewing), ...pictures(viewing)]
      : []
    for (const [key, { element }] of this.#shown) {
      if (wanted.some((track) => track.key === key)) continue
      element.remove()
      this.#shown.delete(key)
    }
    for (const track of wanted) {
      const shown = this.#shown.get(track.key) ?? new ShownTrack(this.#video, track)
      this.#shown.set(track.key, shown)
      shown.update(sign(track.src), track.offset ?? 0)
    }
    this.#showChapters(viewing?.info?.chapters)
  }

  #showChapters(chapters: readonly Chapter[] | undefined): void {
    if (chapters === this.#chapters || !(chapters?.length || this.#chapterTrack)) return
    this.#chapters = chapters
    this.#chapterTrack ??= this.#video.addTextTrack('chapters')
    const track = this.#chapterTrack
    for (const cue of [...(track.cues ?? [])]) track.removeCue(cue)
    for (const { start, end, title = '' } of chapters ?? []) {
      // A cue's text is markup.
      track.addCue(new VTTCue(start, end, title.replaceAll('&', '&amp;').replaceAll('<', '&lt;')))
    }
  }
}

class ShownTrack {
  readonly element = document.createElement('track')
  readonly #shifts = new WeakMap<TextTrackCue, number>()
  #offset = 0

  constructor(video: HTMLVideoElement, { kind, label, language = '', isDefault }: Wanted) {
    const { element } = this
    video.append(Object.assign(element, { kind, label, srclang: language }))
    element.addEventListener('load', () => this.#shift())
    element.addEventListener('cuechange', () => this.#shift())
    // Also for a moment: Chromium may show a track whose mode has never changed.
    element.track.mode = 'hidden'
    if (kind !== 'metadata' && kind !== 'chapters')
      element.track.mode = isDefault ? 'showing' : 'disabled'
  }

  update(src: string, offset: number): void {
    const { element } = this
    // Subtitles that have loaded need no new token. The cues of pictures hold it in their links.
    const isSettled = element.readyState === element.LOADED && element.kind !== 'metadata'
    if (!isSettled && element.src !== src) element.src = src
    this.#offset = offset
    this.#shift()
  }

  #shift(): void {
    const { cues } = this.element.track
    const change = cues?.[0] ? this.#offset - (this.#shifts.get(cues[0]) ?? 0) : 0
    if (change === 0) return
    for (const cue of [...(cues ?? [])]) {
      cue.startTime += change
      cue.endTime += change
      this.#shifts.set(cue, this.#offset)
    }
  }
}

function copyOf({ src, kind, label, srclang, default: isDefault }: HTMLTrackElement): Wanted {
  return { key: `${src} ${label}`, src, kind, label, language: srclang, isDefault }
}

function subtitlesOf({ info, way, isNativeHls }: Viewing): Wanted[] {
  const tracks = way && !isNativeHls ? tracksOf(info, 'subtitle') : []
  const labels = labelsFor(tracks)
  const spoken = mainTrack(info, 'audio')?.language
  // Forced subtitles translate the few lines that are in another language than the film.
  const forced = tracks.find((track) => track.forced && track.url && track.language === spoken)
  // The file and its own subtitles count from `startTime`. HLS and sidecars count from zero.
  const { startTime = 0 } = info ?? {}
  const zero = way?.name === 'file' ? Math.max(0, startTime) : 0
  return tracks.flatMap((track, index) => {
    const { id, url: src, language, sidecar } = track
    const offset = sidecar ? zero : way?.name === 'file' ? 0 : -startTime
    const named = { key: `${id}`, kind: 'subtitles', label: `${labels[index]}`, language }
    return src ? { ...named, src, offset, isDefault: track === forced } : []
  })
}

/** media-chrome knows them by this kind and label. */
function pictures({ info, way }: Viewing): Wanted[] {
  const src = way && info?.links.storyboard
  return src ? [{ key: 'pictures', src, kind: 'metadata', label: 'thumbnails' }] : []
}
