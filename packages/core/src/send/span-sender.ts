import type { FileSpan } from '@vs/range'
import type { Recipe } from '../options/recipe'
import type { ZeroCopy } from '../options/zero-copy'
import { bufferPool } from './buffer-pool'
import type { Connection } from './connection'
import { readFully } from './pieces'

/** Below this, sendfile's fixed costs outweigh the copy that it saves. */
const SMALLEST_ZERO_COPY = 128 * 1024
const NUDGE_SIZE = 4096

/** Sends bytes of a file in the cheapest way that the connection allows. */
export async function sendSpan(
  span: FileSpan,
  connection: Connection,
  recipe: Recipe,
): Promise<void> {
  const { zeroCopy } = recipe.instance.settings
  let rest = span
  if (zeroCopy && span.length >= SMALLEST_ZERO_COPY && connection.isPlain) {
    rest = await sendWithoutCopying(span, connection, zeroCopy)
  }
  const copy = connection.isDirect ? copyThroughPool : copyThroughNewBuffer
  while (rest.length > 0) rest = after(rest, await copy(rest, recipe.bufferSize, connection))
}

/** Gives back what is left to send, which is nothing unless sendfile declined. */
async function sendWithoutCopying(
  span: FileSpan,
  connection: Connection,
  zeroCopy: ZeroCopy,
): Promise<FileSpan> {
  let rest = span
  while (rest.length > 0) {
    // Any call may be the one that sends the last byte.
    if (rest.verify && !connection.isAtStart) await rest.verify()
    const sent = await connection.sendFile(rest, zeroCopy)
    if (sent === undefined) break
    rest = after(rest, sent)
    // The socket is full, and only an ordinary write makes Node wait for it to have room.
    if (rest.length > 0) rest = after(rest, await copyThroughPool(rest, NUDGE_SIZE, connection))
  }
  return rest
}

async function copyThroughPool(
  span: FileSpan,
  limit: number,
  connection: Connection,
): Promise<number> {
  const length = Math.min(span.length, limit)
  const buffer = bufferPool.take(length)
  const chunk = length < buffer.length ? buffer.subarray(0, length) : buffer
  try {
    await readFully(span.fd, chunk, span.position)
    if (chunk.length === span.length && !connection.isAtStart) await span.verify?.()
    await connection.write(chunk)
  } catch (error) {
    bufferPool.forget(buffer)
    throw error
  }
  bufferPool.reuse(buffer)
  return chunk.length
}

async function copyThroughNewBuffer(
  span: FileSpan,
  limit: number,
  connection: Connection,
): Promise<number> {
  const chunk = bufferPool.takeNew(Math.min(span.length, limit))
  try {
    await readFully(span.fd, chunk, span.position)
    if (chunk.length === span.length && !connection.isAtStart) await span.verify?.()
    await connection.write(chunk)
  } finally {
    bufferPool.forget(chunk)
  }
  return chunk.length
}

function after({ fd, position, length, verify }: FileSpan, count: number): FileSpan {
  return { fd, position: position + count, length: length - count, verify }
}
