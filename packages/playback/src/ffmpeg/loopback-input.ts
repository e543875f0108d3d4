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
  ...['ape', 'wv', 'tta', 'wtv', 'nut', 'ivf', 'nsv', 'yuv4mpegpipe', 'h264', 'hevc', 'm4v', 'gif'],
].join(',')

/** ffmpeg stops reading for as long as whoever takes its output pauses. */
const LONGEST_PAUSE = 86_400

interface LoopbackInput {
  /** The arguments that name it. */
  readonly args: readonly string[]
  /** ffmpeg takes an input that breaks off for one that has ended, and reports success. */
  throwIfBroken(): void
  close(): Promise<void>
}

/** @param use Is given the arguments that name the content as an input. */
export async function withInput<Result>(
  content: Content,
  use: (input: readonly string[]) => Promise<Result>,
): Promise<Result> {
  const input = await offer(content)
  try {
    return await use(input.args).finally(input.throwIfBroken)
  } finally {
    await input.close()
  }
}

/**
 * As `withInput`, for output that is taken as it comes. None is given once the input has broken.
 *
 * @param texts WebVTT, as further inputs.
 */
export async function* streamFrom<Chunk>(
  content: Content,
  use: (input: readonly string[]) => AsyncIterable<Chunk>,
  texts: readonly Content[] = [],
): AsyncGenerator<Chunk, void> {
  const input = await offer(content, texts)
  try {
    for await (const chunk of use(input.args)) {
      input.throwIfBroken()
      yield chunk
    }
    input.throwIfBroken()
  } catch (error) {
    input.throwIfBroken()
    throw error
  } finally {
    await input.close()
  }
}

/**
 * Offers the content on loopback, at a secret path. So ffmpeg can seek in any source, reads exactly
 * this version, and never sees a file name, a URL or a credential.
 */
async function offer(content: Content, texts: readonly Content[] = []): Promise<LoopbackInput> {
  const videos = new VideoStream({ idleTimeout: LONGEST_PAUSE })
  let readFailure: unknown
  videos.on('onError', ({ error }) => {
    readFailure ??= error.cause ?? error
  })
  const offered = new Map([content, ...texts].map((one) => [`/${randomUUID()}`, one]))
  const server = createServer((req, res) => {
    const one = offered.get(req.url ?? '')
    if (!one) return void res.writeHead(404).end()
    const source = { id: 'input', local: true, open: async () => withClose(one, async () => {}) }
    void videos.source(source).contentType('application/octet-stream').output(req, res)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return {
    args: [...offered.keys()].flatMap((path, n) => [
      ...['-protocol_whitelist', 'http,tcp', '-format_whitelist', n === 0 ? FORMATS : 'webvtt'],
      ...['-i', site + path],
    ]),
    throwIfBroken(): void {
      if (readFailure) throw readFailure
    },
    close(): Promise<void> {
      server.close().closeAllConnections()
      return videos.close()
    },
  }
}
