import { CARDS_IN_A_BLOCK } from '../card-blocks'

/** Shows only the folders and files whose names hold every word that is typed. */
export function enableFilter(onRearranged: () => void): void {
  const input = document.querySelector<HTMLInputElement>('input[type=search]')
  const status = document.querySelector('[role=status]')
  if (!input || !status) return
  const summary = status.textContent
  const shelves = [...document.querySelectorAll('.folders, .cards')].map((shelf) => ({
    shelf,
    items: [...shelf.querySelectorAll('li')],
  }))

  const apply = (): void => {
    const words = folded(input.value).split(/\s+/).filter(Boolean)
    let count = 0
    for (const { shelf, items } of shelves) {
      const matches = items.filter((item) => {
        const name = folded(item.textContent)
        return words.every((word) => name.includes(word))
      })
      shelf.replaceChildren(...inBlocks(matches))
      count += matches.length
    }
    const found = count === 0 ? 'Nothing matches.' : `${count.toLocaleString('en')} found`
    status.textContent = words.length > 0 ? found : summary
    onRearranged()
    // So that Back returns to the same matches.
    history.replaceState(input.value, '', location.href)
  }

  input.addEventListener('input', apply)
  if (history.state) {
    input.value = history.state
    apply()
  }
}

/** Without case or accents. */
function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
}

function inBlocks(items: readonly Element[]): HTMLElement[] {
  return Array.from({ length: Math.ceil(items.length / CARDS_IN_A_BLOCK) }, (_, n) => {
    const block = document.createElement('ul')
    block.append(...items.slice(n * CARDS_IN_A_BLOCK, (n + 1) * CARDS_IN_A_BLOCK))
    return block
  })
}
