/** Of a browser's six connections, this leaves some for the click that follows. */
const LOADED_AT_ONCE = 3

/**
 * Each poster costs the server an ffmpeg, so only those in view are asked for, and one that is
 * scrolled away is given up. `loading="lazy"` would ask for several screens more.
 *
 * @returns The function to call when the cards have been rearranged.
 */
export function loadPostersInView(): () => void {
  const waiting = new Set<Element>()
  const loading = new Map<Element, HTMLImageElement>()

  const cards = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) giveUp(target)
      else if (target.classList.contains('lacks-poster') && !loading.has(target))
        waiting.add(target)
    }
    loadMore()
  })
  // Observing ten thousand cards would slow every frame.
  const blocks = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      for (const card of target.querySelectorAll('.lacks-poster')) cards.observe(card)
    }
  })

  function giveUp(card: Element): void {
    waiting.delete(card)
    loading.get(card)?.removeAttribute('src')
    loading.delete(card)
  }

  function loadMore(): void {
    for (const card of waiting) {
      if (loading.size >= LOADED_AT_ONCE) return
      waiting.delete(card)
      load(card)
    }
  }

  function load(card: Element): void {
    const link = card.querySelector('a') as HTMLAnchorElement
    const poster = Object.assign(new Image(), { alt: '', src: new URL('poster.jpg', link.href) })
    loading.set(card, poster)
    const onEnd = ({ type }: Event): void => {
      if (loading.get(card) !== poster) return
      if (type === 'load') link.prepend(poster)
      card.classList.remove('lacks-poster')
      cards.unobserve(card)
      loading.delete(card)
      loadMore()
    }
    for (const name of ['load', 'error']) poster.addEventListener(name, onEnd)
  }

  function observeBlocks(): void {
    blocks.disconnect()
    for (const block of document.querySelectorAll('.cards ul')) blocks.observe(block)
  }

  observeBlocks()
  return observeBlocks
}
