import * as fs from 'node:fs'
import { promisify } from 'node:util'

// Plain descriptors, not FileHandles: spans hand the number to senders, and they cost less.
export const open = promisify(fs.open)
export const close = promisify(fs.close)
export const fstat = promisify(fs.fstat)
const read = promisify(fs.read)

/** Up to `length` bytes in a buffer of their own; fewer if the file ends first. */
export async function readAt(fd: number, position: number, length: number): Promise<Buffer> {
  const buffer = Buffer.allocUnsafeSlow(length)
  const { bytesRead } = await read(fd, buffer, 0, length, position)
  // Copied when short, so that no uninitialised memory is reachable through the result.
  return bytesRead === length
    ? buffer
    : Buffer.from(new Uint8Array(buffer.subarray(0, bytesRead)).buffer)
}
