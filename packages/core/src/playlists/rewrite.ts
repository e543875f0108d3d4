import type { PlaylistFacts } from '@vs/drivers'
import { isSameViewing } from '../guards/viewing'
import { decodePath } from '../request-path'
import type { Place } from '../sources/place'
import { rewriteDash } from './dash'
import { rewriteHls } from './hls'
import { Outline, type Target } from './outline'
import { Relinker } from './relinker'
import type { Seals } from './seals'

/** Stands for the viewer's token, so that one rewriting serves all viewers. No playlist holds it. */
export const ANY_TOKEN = `token=${crypto.randomUUID()}`

/** All but its bytes that a playlist's links depend on. It is plain JSON. */
export interface Situation {
  /** Where the playlist came from, if a redirect led there. */
  readonly location: string | undefined
  readonly rawPath: string
  /** The same as the player has it, with any token segment as `token=`. */
  readonly viewerPath: string
  /** The folder that the viewer's token opens, decoded and between slashes. */
  readonly tokenFolder: string | undefined
  /** Where limits hold: the decoded path of the playlist that names the viewing. */
  readonly head: string | undefined
}

export interface Rewritten {
  /** One byte to a character. */
  readonly text: string
  readonly outline: Outline
}

export function rewrite(
  text: string,
  format: PlaylistFacts['format'],
  { location, rawPath, viewerPath, tokenFolder, head }: Situation,
  { place, seals }: { readonly place: Place; readonly seals: Seals },
): Rewritten {
  const outline = new Outline()

  function parametersFor(target: Target, hasToken: boolean): string[] {
    const path = decodePath(target.rawPath)
    const needsHead = head !== undefined && outline.isStream && !isSameViewing(path, head)
    const seal =
      target.query || needsHead
        ? seals.parametersFor(target, needsHead ? head : undefined, format === 'dash')
        : []
    const needsToken = !hasToken && tokenFolder !== undefined && path.startsWith(tokenFolder)
    return needsToken ? [...seal, ANY_TOKEN] : seal
  }

  const base = { origin: location ? new URL(location) : place.urlOf(rawPath), viewer: viewerPath }
  const relinker = new Relinker(place, parametersFor)
  return {
    text: (format === 'hls' ? rewriteHls : rewriteDash)(text, base, relinker, outline),
    outline,
  }
}
