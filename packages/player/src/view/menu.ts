import type { MediaChromeMenu, MediaChromeMenuItem } from 'media-chrome/menu'
import type { MenuName } from './template'

export interface Choice {
  readonly label: string
  readonly isChosen: boolean
  choose(): void
}

/** A button with a list of choices. It is hidden while there is nothing to choose between. */
export class Menu {
  readonly #list: MediaChromeMenu
  readonly #button: HTMLElement
  #choices: readonly Choice[] = []

  constructor(root: ShadowRoot, name: MenuName) {
    this.#list = root.getElementById(name) as MediaChromeMenu
    this.#button = root.getElementById(`${name}-button`) as HTMLElement
    this.#list.addEventListener('change', (event) => {
      event.stopPropagation()
      this.#choices[Number(this.#list.value)]?.choose()
    })
  }

  show(choices: readonly Choice[]): void {
    const labelsOf = (all: readonly Choice[]): string => all.map(({ label }) => label).join('\n')
    // New items would take the focus from a viewer who is in the menu.
    if (labelsOf(choices) !== labelsOf(this.#choices)) {
      // An empty header displaces media-chrome's back button, which has no place among menu items.
      const header = Object.assign(document.createElement('span'), { slot: 'header', hidden: true })
      this.#list.replaceChildren(header, ...choices.map(itemFor))
    }
    this.#choices = choices
    const items = this.#list.querySelectorAll<MediaChromeMenuItem>('media-chrome-menu-item')
    for (const [index, item] of items.entries()) item.checked = choices[index]?.isChosen === true
    this.#button.hidden = choices.length < 2
  }
}

function itemFor({ label }: Choice, index: number): HTMLElement {
  const item = document.createElement('media-chrome-menu-item')
  item.setAttribute('type', 'radio')
  item.setAttribute('value', `${index}`)
  item.appendChild(document.createElement('span')).textContent = label
  return item
}
