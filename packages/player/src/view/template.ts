import 'media-chrome/dist/media-controller.js'
import 'media-chrome/dist/media-control-bar.js'
import 'media-chrome/dist/media-fullscreen-button.js'
import 'media-chrome/dist/media-loading-indicator.js'
import 'media-chrome/dist/media-mute-button.js'
import 'media-chrome/dist/media-pip-button.js'
import 'media-chrome/dist/media-play-button.js'
import 'media-chrome/dist/media-preview-chapter-display.js'
import 'media-chrome/dist/media-preview-thumbnail.js'
import 'media-chrome/dist/media-preview-time-display.js'
import 'media-chrome/dist/media-time-display.js'
import 'media-chrome/dist/media-time-range.js'
import 'media-chrome/dist/media-volume-range.js'
import 'media-chrome/dist/menu/media-chrome-menu.js'
import 'media-chrome/dist/menu/media-chrome-menu-button.js'
import 'media-chrome/dist/menu/media-chrome-menu-item.js'
import { STYLES } from './styles'

/** Each menu's icon, as strokes on a grid of 24. */
const MENU_ICONS = {
  Chapters: 'M9 7h11M9 12h11M9 17h11M4.5 7h.01M4.5 12h.01M4.5 17h.01',
  Captions: 'M5 5.5h14q2 0 2 2v9q0 2-2 2H5q-2 0-2-2v-9q0-2 2-2M7 11.5h2m3 0h5M7 15h6m3 0h1',
  Audio: 'M4 10v4m4-7v10m4-13v16m4-12v8m4-5v2',
  Quality: 'M4 8h9m4 0h3M4 16h3m4 0h9M15 5v6M9 13v6',
  Speed: 'M5 18a8.5 8.5 0 1 1 14 0M12 14l3.5-4.5',
}
export type MenuName = keyof typeof MENU_ICONS

const icon = (path: string): string =>
  `<svg aria-hidden="true" viewBox="0 0 24 24"><path d="${path}"/></svg>`
const menus = Object.entries(MENU_ICONS)

/** It holds no text from outside. That is all set through `textContent`. */
export const TEMPLATE = `<style>${STYLES}</style>
<media-controller>
  <video slot="media" part="video" playsinline></video>
  <div class="song" slot="top-chrome" noautohide><strong></strong><span></span></div>
  <media-loading-indicator slot="centered-chrome" noautohide></media-loading-indicator>
  <div class="start" slot="centered-chrome" aria-hidden="true">${icon('M9 6.5v11l9-5.5z')}</div>
  ${menus
    .map(
      ([name]) =>
        `<media-chrome-menu id="${name}" anchor="${name}-button" aria-label="${name}" hidden></media-chrome-menu>`,
    )
    .join('')}
  <div class="controls" part="controls">
    <media-control-bar>
      <media-time-range>
        <span slot="preview" aria-hidden="true"><media-preview-thumbnail></media-preview-thumbnail></span>
        <media-preview-chapter-display slot="preview"></media-preview-chapter-display>
        <media-preview-time-display slot="preview"></media-preview-time-display>
      </media-time-range>
      <media-time-display showduration notoggle></media-time-display>
    </media-control-bar>
    <media-control-bar>
      <media-play-button notooltip></media-play-button>
      <media-mute-button notooltip></media-mute-button>
      <media-volume-range></media-volume-range>
      <span class="gap"></span>
      ${menus
        .map(
          ([name, path]) =>
            `<media-chrome-menu-button id="${name}-button" invoketarget="${name}" aria-label="${name}" aria-expanded="false" title="${name}" notooltip hidden>${icon(path)}</media-chrome-menu-button>`,
        )
        .join('')}
      <media-pip-button notooltip></media-pip-button>
      <media-fullscreen-button notooltip></media-fullscreen-button>
    </media-control-bar>
  </div>
</media-controller>
<div class="refusal" part="refusal" hidden>
  <div role="alert" tabindex="0"><strong></strong><p></p></div>
  <button type="button">Try again</button>
</div>`
