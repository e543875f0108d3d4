import { STATUS_CODES } from 'node:http'
import { type Made, type Reply, VideoNotFoundError } from '@vs/core'
import { memorySource } from '@vs/drivers'
import { PlaybackError } from '../playback-error'
import { BadParameter } from './parameters'

export const WEBVTT = 'text/vtt; charset=utf-8'
const RETRY_AFTER = '2'

export async function inMemory(
  body: Uint8Array | string,
  contentType: string,
  made?: Made['made'],
): Promise<Made> {
  const bytes = typeof body === 'string' ? Buffer.from(body) : body
  return { ...(await memorySource(bytes, { contentType }).open()), made }
}

export async function json(status: number, payload: object): Promise<Reply> {
  return { ...(await inMemory(JSON.stringify(payload), 'application/json')), reply: { status } }
}

/** @param location Relative, so that it is right under any prefix and behind any proxy. */
export async function redirect(location: string): Promise<Reply> {
  return { ...(await inMemory('', 'text/plain')), reply: { status: 302, headers: { location } } }
}

/** For `catch`: answers what the viewer can act on, and leaves all other failures to core. */
export function refusalFor(error: unknown): Promise<Reply> {
  if (error instanceof BadParameter) {
    return problem(400, { code: error.code, detail: error.message, parameter: error.parameter })
  }
  if (!(error instanceof PlaybackError)) throw error
  const { code, message } = error
  if (code === 'no_picture') throw new VideoNotFoundError(message, { cause: error })
  if (code === 'ffmpeg_missing')
    return problem(501, { code, detail: 'This needs ffmpeg, and the server has none.' })
  if (code !== 'busy') throw error
  return problem(
    503,
    { code, detail: 'The server is too busy. Try again soon.' },
    { 'retry-after': RETRY_AFTER },
  )
}

/** In the shape of core's own refusals. */
async function problem(
  status: number,
  fields: object,
  headers?: Record<string, string>,
): Promise<Reply> {
  const body = JSON.stringify({ title: STATUS_CODES[status], status, ...fields })
  return { ...(await inMemory(body, 'application/problem+json')), reply: { status, headers } }
}
