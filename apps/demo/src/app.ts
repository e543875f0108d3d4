import { createServer, type Server } from 'node:http'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { VideoStream } from '@vs/core'

const PAGES = fileURLToPath(new URL('../public', import.meta.url))
const SAMPLES = fileURLToPath(new URL('../samples', import.meta.url))

export function createApp(): Server {
  const videos = new VideoStream().on('afterStream', ({ status, source, bytesSent, outcome }) => {
    console.log(`${status} ${basename(source)}: ${bytesSent} bytes, ${outcome}`)
  })

  return createServer((req, res) => {
    const [path = '/'] = req.url?.split('?') ?? []
    const chain = path.startsWith('/samples/')
      ? videos.local(path.slice('/samples/'.length), { root: SAMPLES })
      : videos.local(path === '/' ? 'index.html' : path, { root: PAGES })
    void chain.output(req, res)
  })
}
