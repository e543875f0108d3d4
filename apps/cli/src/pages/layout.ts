import { type Html, html } from './html'
import { highestDepth, pathOf, type Whereabouts } from './whereabouts'

/** No file is served under a name that begins with a dot, unless a flag says so. */
export const ASSETS = '.vs/'
const TOP_NAME = 'Videos'

interface Page {
  readonly at: Whereabouts
  /** The folder that the page's links start from. */
  readonly folder: readonly string[]
  readonly title: string
  readonly kind: 'folder' | 'watch' | 'problem'
  readonly body: Html
}

export function layout({ at, folder, title, kind, body }: Page): Html {
  // With the token in the base's path, no link has to repeat it.
  const base = at.toTop + (at.token ? `token=${at.token.text}/` : '') + pathOf(folder)
  const assets = topFrom(at, folder) + ASSETS
  return html`<!doctype html>
<html lang="en" class="${kind}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<base href="${base}">
<link rel="icon" href="${assets}icon.svg">
<link rel="stylesheet" href="${assets}pages.css">
<script src="${assets}pages.js"></script>
${kind === 'watch' && html`<script type="module" src="${assets}vs-player.js"></script>`}
${body}
</html>`
}

/** Leads from a page's base to the top of the site, with no token. */
export function topFrom({ token }: Whereabouts, folder: readonly string[]): string {
  return '../'.repeat(folder.length + (token ? 1 : 0))
}

/** The folder's own name stays private at the top, where it may be a person's. */
export function nameOf(folder: readonly string[]): string {
  return folder.at(-1) ?? TOP_NAME
}

/** Links to the first `count` folders on the way to `folder`, as far as the token lists them. */
export function trail(at: Whereabouts, folder: readonly string[], count: number): Html {
  const links = Array.from({ length: count }, (_, depth) => {
    const href = '../'.repeat(folder.length - depth) || './'
    const link = html`<li><a href="${href}">${nameOf(folder.slice(0, depth))}</a></li>`
    return depth >= highestDepth(at) && link
  })
  return html`${links.some(Boolean) && html`<nav aria-label="Folders above"><ol>${links}</ol></nav>`}`
}
