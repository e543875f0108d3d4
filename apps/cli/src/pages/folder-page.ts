import type { Listing } from '@vs/core'
import { CARDS_IN_A_BLOCK } from '../card-blocks'
import { type Html, html } from './html'
import { layout, nameOf, trail } from './layout'
import type { Whereabouts } from './whereabouts'

/** What the server can do for the files. */
export type Abilities = 'files only' | 'no ffmpeg' | 'all'

type File = Listing['files'][number]

export function folderPage(listing: Listing, at: Whereabouts, abilities: Abilities): Html {
  const folder = at.names
  const files = listing.files.filter(({ kind }) => kind !== 'subtitles')
  const folders = listing.folders.map(
    (name) => html`<li><a href="${encodeURIComponent(name)}/">${name}</a></li>`,
  )
  const cards = files.map((file) => card(file, abilities))
  const body = html`<header>
  <div>${trail(at, folder, folder.length)}<h1>${nameOf(folder)}</h1><p role="status">${summary(folders.length, files)}</p></div>
  ${folders.length + files.length > 0 && html`<input type="search" aria-label="Filter by name" placeholder="Filter by name" autocomplete="off">`}
</header>
<main>
  ${abilities === 'no ffmpeg' && NO_FFMPEG}
  <div class="folders">${inBlocks(folders)}</div>
  <div class="cards">${inBlocks(cards)}</div>
</main>`
  return layout({ at, folder, title: nameOf(folder), kind: 'folder', body })
}

const NO_FFMPEG = html`<p class="notice">This server has no ffmpeg, so videos have no posters, and some will not play.
Get it from your package manager or from ffmpeg.org, and start the server again.</p>`

function card({ name, kind = 'video' }: File, abilities: Abilities): Html {
  // Cover art needs no ffmpeg.
  const hasPoster = abilities === 'all' || (abilities === 'no ffmpeg' && kind === 'audio')
  return html`<li class="${kind}${hasPoster && ' lacks-poster'}"><a href="${encodeURIComponent(name)}/watch">${name}</a></li>`
}

function inBlocks(items: readonly Html[]): Html[] {
  return Array.from(
    { length: Math.ceil(items.length / CARDS_IN_A_BLOCK) },
    (_, n) => html`<ul>${items.slice(n * CARDS_IN_A_BLOCK, (n + 1) * CARDS_IN_A_BLOCK)}</ul>`,
  )
}

function summary(folders: number, files: readonly File[]): string {
  const songs = files.filter(({ kind }) => kind === 'audio').length
  const counts = { folder: folders, video: files.length - songs, 'audio file': songs }
  const parts = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([what, count]) => `${count.toLocaleString('en')} ${what}${count === 1 ? '' : 's'}`)
  return parts.join(' · ') || 'There is no video or audio in this folder.'
}
