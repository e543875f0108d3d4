import { parse } from 'node:path'
import type { MediaKind } from '../../api'

const VIDEO = /\.(mp4|m4v|mkv|webm|mov|avi|wmv|flv|ogv|mpe?g|m2ts|mts|ts|3gp)$/i
const AUDIO = /\.(mp3|m4a|m4b|mka|flac|ogg|oga|opus|wav|aac|wma)$/i

/** Undefined for a file that the library ignores. */
export function kindByName(name: string): MediaKind | undefined {
  if (VIDEO.test(name)) return 'video'
  return AUDIO.test(name) ? 'audio' : undefined
}

export function titleByName(path: string): string {
  const { name } = parse(path)
  // Only a name with no space of its own uses dots in their place.
  const words = (name.includes(' ') ? name : name.replace(/[._]+/g, ' ')).trim() || name
  return words.replace(/^\p{Ll}/u, (first) => first.toUpperCase())
}

/** Text as it is compared in a search: without case or accents. */
export function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
}

/** What a file is found and sorted by. Its folders are left out, since they may tell too much. */
export function searchTextOf(title: string, ...more: (string | undefined)[]): string {
  const words = folded([title, ...more].filter(Boolean).join(' '))
  // The padded copy comes first, so that episode 2 sorts before episode 10.
  return `${words.replace(/\d+/g, (digits) => digits.padStart(6, '0'))}\n${words}`
}
