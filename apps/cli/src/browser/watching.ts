import type { VsPlayer } from '@vs/player'

/** Starts the player at the link's `?t=`, and fills in the link and the code to share. */
export function enableWatching(isFramed: boolean): void {
  const player = document.querySelector('vs-player') as VsPlayer
  player.start = Number(new URLSearchParams(location.search).get('t')) || undefined
  // Whoever opens this page has chosen the video. Whoever opens a page that frames it has not.
  if (isFramed) return
  player.autoplay = true
  player.focus({ preventScroll: true })
  enableSharing(document.querySelector('details') as HTMLDetailsElement, player)
}

function enableSharing(panel: HTMLDetailsElement, player: VsPlayer): void {
  const inputs = [...panel.querySelectorAll('input')]
  const [link, embed, atNow] = inputs as [HTMLInputElement, HTMLInputElement, HTMLInputElement]

  function fill(): void {
    const url = new URL(`${panel.dataset.link}`, document.baseURI)
    if (atNow.checked) url.searchParams.set('t', `${Math.floor(player.currentTime)}`)
    const frame = Object.assign(document.createElement('iframe'), {
      src: url.href,
      title: document.title,
      width: '640',
      height: '360',
      allow: 'fullscreen; picture-in-picture',
    })
    link.value = url.href
    embed.value = frame.outerHTML
  }

  fill()
  for (const name of ['toggle', 'change']) panel.addEventListener(name, fill)
  for (const button of panel.querySelectorAll('button')) {
    button.addEventListener('click', () => copy(button))
    button.addEventListener('blur', () => button.firstElementChild?.replaceChildren('Copy'))
  }
  for (const time of panel.querySelectorAll('time')) {
    time.textContent = new Date(time.dateTime).toLocaleString()
  }
}

function copy(button: HTMLButtonElement): void {
  const input = button.previousElementSibling as HTMLInputElement
  input.select()
  // `navigator.clipboard` exists only over HTTPS, which a home network seldom has.
  if (!document.execCommand('copy')) return
  button.focus()
  button.firstElementChild?.replaceChildren('Copied')
}
