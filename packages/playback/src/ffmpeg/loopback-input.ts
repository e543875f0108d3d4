import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { type Content, VideoStream } from '@vs/core'
import { withClose } from '../reading/with-close'

/** Formats that hold their own media. Playlists, concat scripts and the like could name other files. */
const FORMATS = [
  ...['mov', 'matroska', 'mpegts', 'avi', 'flv', 'asf', 'mpeg', 'mpegvideo', 'rm', 'mxf', 'dv'],
  ...['ogg', 'mp3', 'flac', 'wav', 'w64', 'aac', 'ac3', 'eac3', 'dts', 'aiff', 'caf', 'amr'],
  ...['ape', 'wv', 'tta'],
].join(',')

/**
 * Offers the content on loopback, at a secret path, while `use` runs. So ffmpeg can seek in any
 * source, reads exactly this version, and never sees a file name, a URL or a credential.
 *
 * @param use Is given the arguments that name the input.
 */
export async function withInput<Result>(
  content: Content,
  use: (input: readonly string[]) => Promise<Result>,
): Promise<Result> {
  const path = `/${randomUUID()}`
  const videos = new VideoStream()
  let readFailure: unknown
  const chain = videos
    .source({ id: path, local: true, open: async () => withClose(content, async () => {}) })
    .contentType('application/octet-stream')
    .on('onError', ({ error }) => {
      readFailure ??= error.cause ?? error
    })
  const server = createServer((req, res) => {
    if (req.url === path) void chain.output(req, res)
    else res.writeHead(404).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  try {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`
    const limits = ['-protocol_whitelist', 'http,tcp', '-format_whitelist', FORMATS]
    const result = await use([...limits, '-i', url])
    // ffmpeg takes an input that breaks off for one that has ended, and reports success.
    if (readFailure) throw readFailure
    return result
  } catch (error) {
    throw readFailure ?? error
  } finally {
    server.close().closeAllConnections()
    await videos.close()
  }
}
