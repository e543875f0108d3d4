import { readdir, readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { type NodeRequest, type NodeResponse, type StreamChain, VideoStream } from '@vs/core'
import { memorySource } from '@vs/drivers'
import { ASSETS } from './layout'

/** The build puts it beside the command's own code. */
const FOLDER = new URL('browser/', import.meta.url)
const TYPES: Partial<Record<string, string>> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
}

/** Serves the pages' scripts and styles, which need no token. The function is true if it has answered. */
export async function loadAssets(): Promise<(req: NodeRequest, res: NodeResponse) => boolean> {
  const videos = new VideoStream()
  const assets = new Map<string | undefined, Record<'plain' | 'gzipped', StreamChain>>()
  for (const name of await readdir(FOLDER)) {
    const contentType = TYPES[extname(name)] ?? 'text/plain; charset=utf-8'
    const chainOf = (bytes: Buffer): StreamChain =>
      videos.source(memorySource(bytes, { contentType }))
    const bytes = await readFile(new URL(name, FOLDER))
    const gzipped = await promisify(gzip)(bytes)
    assets.set(`/${ASSETS}${name}`, { plain: chainOf(bytes), gzipped: chainOf(gzipped) })
  }

  return (req, res) => {
    const asset = req.method === 'GET' || req.method === 'HEAD' ? assets.get(req.url) : undefined
    if (!asset) return false
    const takesGzip = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(
      `${req.headers['accept-encoding']}`,
    )
    res.setHeader('vary', 'Accept-Encoding')
    if (takesGzip) res.setHeader('content-encoding', 'gzip')
    void asset[takesGzip ? 'gzipped' : 'plain'].output(req, res)
    return true
  }
}
