import type { VideoStream } from '@vs/core'
import { type Html, html } from './html'
import { layout, topFrom, trail } from './layout'
import { highestDepth, pathOf, type Whereabouts } from './whereabouts'

export function watchPage(at: Whereabouts, signer: Pick<VideoStream, 'generateToken'>): Html {
  const folder = at.names.slice(0, -1)
  const name = `${at.names.at(-1)}`
  const file = encodeURIComponent(name)
  const token = tokenToShare(at, signer)
  const link = `${topFrom(at, folder)}./${pathOf(at.names)}watch${token ? `?token=${token}` : ''}`
  const body = html`<header>${trail(at, folder, folder.length + 1)}</header>
<main>
  <vs-player src="${file}" label="${name}"></vs-player>
  <div class="about">
    <h1>${name}</h1>
    <a class="button" href="${file}" download>Download</a>
  </div>
  <details data-link="${link}">
    <summary>Share or embed</summary>
    ${field('link', 'Link')}
    ${field('embed', 'Embed code')}
    <label class="tick"><input type="checkbox"> Start where the player is now</label>
    ${at.token && html`<p>These open only this video, until <time datetime="${new Date(at.token.claims.exp * 1000).toISOString()}"></time>.</p>`}
  </details>
</main>`
  return layout({ at, folder, title: name, kind: 'watch', body })
}

function field(id: string, label: string): Html {
  return html`<div class="field"><label for="${id}">${label}</label><input id="${id}" readonly><button type="button"><span>Copy</span><span class="unseen"> ${label.toLowerCase()}</span></button></div>`
}

/** Sharing one video must not share its folder, nor outlast the sharer's own token. */
function tokenToShare(
  at: Whereabouts,
  signer: Pick<VideoStream, 'generateToken'>,
): string | undefined {
  if (!at.token || highestDepth(at) >= at.names.length) return at.token?.text
  const { exp, ip } = at.token.claims
  const expiresIn = Math.floor(exp - Date.now() / 1000)
  return signer.generateToken({
    videoId: at.names.join('/'),
    expiresIn: Math.max(1, expiresIn),
    ip,
  })
}
