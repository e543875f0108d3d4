import { languageLabel } from '@vs/subtitles/sidecars'
import { withoutPathToken } from '@vs/tokens'
import type { SubtitleTrack } from '../subtitle-track'
import { check, checkOptions, OPTIONS, oneOf, type Rules, TEXT } from './checks'
import { LANGUAGE } from './subtitle-options'

/** A track of which only `src` must be given. */
type GivenTrack = Partial<SubtitleTrack> & Pick<SubtitleTrack, 'src'>

/** URLs by language, or a list, which can hold several tracks of one language. */
export type SubtitleTracks = Readonly<Record<string, string | URL>> | readonly GivenTrack[]

/** A chain's tracks, in each form that is needed. */
export interface Announcement {
  readonly tracks: readonly SubtitleTrack[]
  /** For events. */
  readonly withoutCredentials: readonly SubtitleTrack[]
  readonly linkHeader: string
}

const UNDETERMINED = 'und'
const RULES: Rules<GivenTrack> = {
  src: TEXT,
  srclang: LANGUAGE,
  label: TEXT,
  kind: oneOf(['subtitles', 'captions']),
}
const NOT_IN_A_URL = /[^\w!#$%&'()*+,./:;=?@[\]~-]+/g
const CREDENTIALS = /(?<=\/\/)[^/?#]*@|\?.*/gs

export function announce(given: SubtitleTracks): Announcement {
  check('subtitles', given, OPTIONS)
  const listed: readonly GivenTrack[] = Array.isArray(given)
    ? given
    : Object.entries(given).map(([srclang, src]) => ({
        srclang,
        src: src instanceof URL ? src.href : src,
      }))
  const tracks = Object.freeze(listed.map(trackOf))
  return {
    tracks,
    withoutCredentials: tracks.map((track) => ({
      ...track,
      src: withoutPathToken(track.src.replace(CREDENTIALS, '')),
    })),
    linkHeader: tracks
      .map(
        ({ src, srclang }) => `<${src}>; rel="alternate"; type="text/vtt"; hreflang="${srclang}"`,
      )
      .join(', '),
  }
}

function trackOf(given: GivenTrack): SubtitleTrack {
  const {
    kind = 'subtitles',
    srclang = UNDETERMINED,
    label,
  } = checkOptions('A track', given, RULES)
  // The round trip replaces lone surrogates, which cannot be percent-encoded.
  const url = Buffer.from(check('src', given.src, TEXT)).toString()
  return Object.freeze({
    kind,
    src: url.replace(NOT_IN_A_URL, encodeURIComponent),
    srclang,
    label: label ?? (srclang === UNDETERMINED ? 'Subtitles' : languageLabel(srclang)),
  })
}
