import { aacFormatOf } from '../predict/aac-format'
import type { Repackaging } from '../predict/repackaging'
import type { Probe, SubtitleTrack, Track } from '../probe/probe-types'
import { preferred, tracksOf } from '../probe/tracks'
import { type Rendition, spanOf } from './rendition'
import { soleVariant, type Variant } from './variants'

/** HLS's spelling, where it is not that of WebCodecs. */
const CODEC_STRINGS: Partial<Record<string, string>> = { mp3: 'mp4a.40.34', flac: 'fLaC' }
const START = ['#EXTM3U', '#EXT-X-VERSION:7']

type Attributes = Record<string, string | number | false | undefined>

/**
 * @param base What the URI of each rendition's folder begins with.
 * @param sidecars Listed after the file's own subtitles.
 */
export function masterPlaylist(
  probe: Probe,
  { video, audio }: Repackaging,
  base: string,
  sidecars: readonly SubtitleTrack[] = [],
  variants: readonly Variant[] = [soleVariant(probe, video)],
): string {
  const converted = new Map(
    audio
      .filter(({ convert }) => convert)
      .map(({ track, surround }) => [track.id, aacFormatOf(track, surround)]),
  )
  const uriOf = ({ id }: Track): string => {
    const { channels = 0 } = converted.get(id) ?? {}
    return `${base}${id}${channels > 2 ? '-aac6' : channels > 0 ? '-aac' : ''}/index.m3u8`
  }
  const sounds = audio.map(({ track }) => track)
  const texts = [...tracksOf(probe, 'subtitle').filter(({ text }) => text), ...sidecars]
  const firstSound = preferred(sounds)
  const hasAudioGroup = sounds.length > (video ? 0 : 1)
  const soundCodecs = sounds.map(({ id, codec, codecString }) =>
    converted.has(id) ? 'mp4a.40.2' : (CODEC_STRINGS[codec] ?? codecString),
  )
  const soundNames = uniqueNames(sounds)
  const textNames = uniqueNames(texts)

  return lines([
    ...START,
    ...(hasAudioGroup ? sounds : []).map((track, n) =>
      media('AUDIO', track, soundNames[n], uriOf(track), {
        AUTOSELECT: isAutomatic(track, sounds) && 'YES',
        DEFAULT: track === firstSound && 'YES',
        CHANNELS: quoted((converted.get(track.id) ?? track).channels),
      }),
    ),
    ...texts.map((track, n) =>
      media('SUBTITLES', track, textNames[n], uriOf(track), {
        AUTOSELECT: isAutomatic(track, texts) && 'YES',
        FORCED: track.forced && 'YES',
      }),
    ),
    ...variants.flatMap(({ name, video: picture, mean, peak }) => [
      tag('EXT-X-STREAM-INF', {
        BANDWIDTH: peak,
        'AVERAGE-BANDWIDTH': mean,
        CODECS: quoted(
          [...new Set([picture?.codecString, ...soundCodecs])].filter(Boolean).join(','),
        ),
        RESOLUTION: picture && `${picture.width}x${picture.height}`,
        'VIDEO-RANGE': picture?.range,
        'FRAME-RATE': picture?.frameRate,
        AUDIO: hasAudioGroup && quoted('audio'),
        SUBTITLES: texts.length > 0 && quoted('subtitles'),
      }),
      name ? `${base}${name}/index.m3u8` : firstSound ? uriOf(firstSound) : '',
    ]),
  ])
}

/** @param mainCuts Those of the video, whose target duration all share (RFC 8216 section 6.2.4). */
export function mediaPlaylist({ cuts, header }: Rendition, mainCuts = cuts): string {
  const durations = durationsOf(cuts)
  const longest = [...durations, ...durationsOf(mainCuts)].reduce((a, b) => Math.max(a, b), 1)
  return lines([
    ...START,
    `#EXT-X-TARGETDURATION:${Math.round(longest)}`,
    '#EXT-X-PLAYLIST-TYPE:VOD',
    ...(header ? ['#EXT-X-MAP:URI="init.mp4"'] : []),
    ...durations.map(
      (seconds, n) => `#EXTINF:${seconds.toFixed(6)},\n${n}.${header ? 'm4s' : 'vtt'}`,
    ),
    '#EXT-X-ENDLIST',
  ])
}

function durationsOf(cuts: readonly number[]): number[] {
  return cuts.slice(1).map((_, number) => {
    const [from, to] = spanOf(cuts, number)
    // As it is written, since that is what must round to no more than the target.
    return Number((to - from).toFixed(6))
  })
}

function media(
  type: string,
  { language }: Track,
  name: string | undefined,
  uri: string,
  more: Attributes,
): string {
  return tag('EXT-X-MEDIA', {
    TYPE: type,
    'GROUP-ID': quoted(type.toLowerCase()),
    NAME: quoted(name),
    // Apple's authoring rules demand one.
    LANGUAGE: quoted(language ?? 'und'),
    ...more,
    URI: quoted(uri),
  })
}

/**
 * RFC 8216 section 4.3.4.1.1: a player chooses by language, so it is offered one track of each.
 * Otherwise it might take the commentary.
 */
function isAutomatic(track: Track, group: readonly Track[]): boolean {
  const isForced = (one: Track): boolean => one.type === 'subtitle' && one.forced
  const alike = group.filter(
    (other) => other.language === track.language && isForced(other) === isForced(track),
  )
  return track === preferred(alike)
}

/** RFC 8216 section 4.3.4.1.1: no two in a group may have the same name. */
function uniqueNames(tracks: readonly Track[]): string[] {
  const taken = new Set<string>()
  for (const [n, { name, language }] of tracks.entries()) {
    let unique = harmless(name ?? (language ? languageName(language) : `Track ${n + 1}`))
    while (taken.has(unique)) unique += ` (${n + 1})`
    taken.add(unique)
  }
  return [...taken]
}

function languageName(tag: string): string {
  // It throws for a tag with an extension, such as `de-x-dub`.
  const { baseName } = new Intl.Locale(tag)
  return new Intl.DisplayNames('en', { type: 'language' }).of(baseName) ?? tag
}

/** A quoted string has no escapes, and `{$` would begin a variable. A playlist must be in NFC. */
function harmless(text: string): string {
  return text
    .normalize()
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .replaceAll('"', "'")
    .replaceAll('{$', '{ $')
}

function quoted(value: string | number | undefined): string | undefined {
  return value === undefined ? undefined : `"${value}"`
}

function tag(name: string, attributes: Attributes): string {
  const given = Object.entries(attributes).filter(([, value]) => value)
  return `#${name}:${given.map(([key, value]) => `${key}=${value}`).join(',')}`
}

function lines(all: readonly string[]): string {
  return `${all.join('\n')}\n`
}
