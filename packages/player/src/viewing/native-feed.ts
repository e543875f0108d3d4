import type { Feed, Feeding } from './feed'

/** Leaves the loading to the browser: of a file, or on an old iPhone of HLS. */
export function nativeFeed({ video, url, access, signal, onFault }: Feeding): Feed {
  // The element goes on asking with the token that it began with, and Safari then waits for ever.
  async function checkToken(): Promise<void> {
    await access.keepFresh()
    const isStarved = video.readyState < video.HAVE_FUTURE_DATA && !isBuffered(video)
    if (isStarved && access.sign(url) !== url) onFault('network')
  }

  for (const name of ['waiting', 'stalled', 'seeking']) {
    video.addEventListener(name, checkToken, { signal })
  }
  video.src = url
  return {}
}

function isBuffered({ buffered, currentTime }: HTMLVideoElement): boolean {
  return Array.from({ length: buffered.length }).some(
    (_, n) => buffered.start(n) <= currentTime && currentTime + 1 < buffered.end(n),
  )
}
