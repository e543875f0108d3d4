import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'
import { listen, startOrigin, tempFolder } from 'vs-test-kit'
import { VideoStream } from '../src'

export const SECRET = 'a secret that is long enough to use'

export const hls = (links, { sequence = 0, end = '#EXT-X-ENDLIST\n' } = {}) =>
  `#EXTM3U\n#EXT-X-TARGETDURATION:60\n#EXT-X-MEDIA-SEQUENCE:${sequence}\n${links.map((link) => `#EXTINF:60,\n${link}\n`).join('')}${end}`

/**
 * A cached mount at `/media` of an origin's `/show`. In `files`, ORIGIN stands for the origin's URL.
 * Any other path gives its own URL as its content.
 */
export async function playlistSite(files, { mount: mountOptions, query = '', ...options } = {}) {
  const origin = await startOrigin(Buffer.alloc(0), {
    intercept(req, res) {
      const file = files[req.url.split('?')[0]] ?? req.url
      if (file.redirect) return res.writeHead(302, { location: file.redirect }).end()
      this.bytes = Buffer.from(file.replaceAll('ORIGIN', origin.url))
      this.headers = { 'content-type': 'application/octet-stream' }
    },
  })
  const path = tempFolder()
  async function startNode() {
    const videos = new VideoStream({ ...options, cache: { path, ttl: 9999 } })
    onTestFinished(() => videos.close())
    const mount = videos.mount(`${origin.url}/show${query}`, { prefix: '/media', ...mountOptions })
    const url = await listen(createServer((req, res) => mount.output(req, res)))
    return { videos, url }
  }
  return { origin, startNode, ...(await startNode()) }
}

/** The text of a good answer, or else its status. */
export async function textAt(url) {
  const response = await fetch(url)
  const text = await response.text()
  return response.ok ? text : response.status
}

/** As a player resolves them. */
export async function linksAt(url) {
  const links = (await textAt(url)).match(/^[^#\s].*|(?<=URI=")[^"]*/gm)
  return links.map((link) => new URL(link, url).href)
}
