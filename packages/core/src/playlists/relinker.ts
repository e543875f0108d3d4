import { escapeBytes } from '../request-path'
import type { Place } from '../sources/place'
import type { Target } from './outline'

/** What links are resolved against, on both sides of the mount. */
export interface Base {
  /** As the playlist's author meant it. */
  readonly origin: URL
  /** As the player has it, from the mount's prefix on. Undefined where the player has left the mount. */
  readonly viewer: string | undefined
}

export interface Relinked {
  readonly text: string
  /** Undefined for a link that leads out of the mount. */
  readonly target: Target | undefined
  /** For links that start from this one. */
  readonly base: Base
}

/**
 * The query parameters that a link to a file needs.
 *
 * @param hasToken Whether the link inherits a token from its base's path.
 */
export type ParametersFor = (target: Target, hasToken: boolean) => string[]

const IS_ABSOLUTE = /^[a-z][a-z\d+.-]*:/i
const LEAVES_FOLDER = /^([a-z][a-z\d+.-]*:|[/\\])/i
const OWN_TOKEN = /(?<=^|&)token=[^&]*/
const TOKEN_SEGMENT = /^token(=|%3d)/i
/** Deep enough that a link which climbs out of the mount is seen to. */
const MOUNT = '/above/mount'

/** Rewrites links so that they lead through the mount. Each is relative, and so right under any prefix. */
export class Relinker {
  readonly #place: Place
  readonly #parametersFor: ParametersFor

  constructor(place: Place, parametersFor: ParametersFor) {
    this.#place = place
    this.#parametersFor = parametersFor
  }

  /** @param link One byte to a character, as the whole playlist is. */
  relink(link: string, base: Base): Relinked {
    const url = URL.parse(escapeBytes(link), base.origin.href)
    if (!url) return { text: link, target: undefined, base }
    const rawPath = this.#servedPathOf(url)
    if (rawPath === undefined || base.viewer === undefined) {
      // Left relative, it would lead to another file of the mount.
      const mustSpell =
        base.viewer !== undefined && !IS_ABSOLUTE.test(link) && /^http/.test(url.protocol)
      return {
        text: mustSpell ? url.href : link,
        target: undefined,
        base: { origin: url, viewer: undefined },
      }
    }

    const [, ownPath = '', ownQuery = '', fragment = ''] =
      /^([^?#]*)\??([^#]*)(.*)/s.exec(link) ?? []
    const route = routeTo(rawPath, base.viewer)
    const viewer = resolve(route, base.viewer)
    const isRight =
      !LEAVES_FOLDER.test(ownPath) && resolve(escapeBytes(ownPath), base.viewer) === viewer
    const target = { rawPath, query: this.#place.queryOf?.(url) ?? '' }
    const isForOrigin = this.#place.queryOf !== undefined && url.search !== ''
    const hasToken = viewer.split('/').slice(0, -1).some(isToken)
    const added = rawPath.endsWith('/') ? [] : this.#parametersFor(target, hasToken)
    const query = queryOf(isForOrigin ? ownQuery.match(OWN_TOKEN)?.[0] : ownQuery, added, hasToken)
    const isAsWritten = isRight && added.length === 0 && !isForOrigin
    const text = isAsWritten ? link : (isRight ? ownPath : route) + query + fragment
    return { text, target, base: { origin: url, viewer } }
  }

  /** An origin's own token segment would be taken for ours, and another file fetched. */
  #servedPathOf(url: URL): string | undefined {
    const rawPath = this.#place.pathOf(url)
    const hasSegment = rawPath?.split('/').slice(0, -1).some(isToken)
    return hasSegment && this.#place.queryOf ? undefined : rawPath
  }
}

/** A token that the playlist's author has put in may be one of ours, so it stays unless we have one. */
function queryOf(own = '', added: readonly string[], hasToken = false): string {
  const kept = hasToken || added.some(isToken) ? own.replace(OWN_TOKEN, '') : own
  const query = [...kept.split('&'), ...added].filter(Boolean).join('&')
  return query && `?${query}`
}

/** The shortest relative link. It keeps any token segment of `from` that lies on the way. */
function routeTo(rawPath: string, from: string): string {
  const folders = from.split('/').slice(1, -1)
  const wanted = rawPath.split('/').slice(1)
  let [kept, shared] = [0, 0]
  for (const folder of folders) {
    const isOnTheWay = shared < wanted.length - 1 && folder === wanted[shared]
    if (!isOnTheWay && !isToken(folder)) break
    if (isOnTheWay) shared++
    kept++
  }
  const route = '../'.repeat(folders.length - kept) + wanted.slice(shared).join('/')
  // Otherwise it would read as a scheme, a root or no link at all.
  return route === '' || LEAVES_FOLDER.test(route) ? `./${route}` : route
}

function resolve(link: string, from: string): string {
  const { pathname } = new URL(link, `http://viewer${MOUNT}${from}`)
  return pathname.startsWith(`${MOUNT}/`) ? pathname.slice(MOUNT.length) : ''
}

function isToken(segment: string): boolean {
  return TOKEN_SEGMENT.test(segment)
}
