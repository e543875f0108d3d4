import type { ByteRange, Content } from '@vs/range'

/**
 * Changes bytes in place, and never their number, so that every parser sees a regular file.
 * It is given at least `REACH` more bytes on each side than are wanted.
 *
 * @param position Where in the file `bytes` begin.
 */
export type Patch = (bytes: Buffer, position: number) => void

/** Four packets of a transport stream, which is enough to find where they begin. */
const REACH = 1024

/** The content as the patches leave it. The file itself is never written. */
export function patched(content: Content, patches: readonly Patch[]): Content {
  const { size = 0, etag, lastModified } = content

  async function* read(
    { start, end }: ByteRange,
    signal?: AbortSignal,
  ): AsyncGenerator<Uint8Array> {
    const around = { start: Math.max(0, start - REACH), end: Math.min(size - 1, end + REACH) }
    let [held, heldFrom, next] = [Buffer.alloc(0), around.start, start]
    for await (const chunk of content.read(around, signal)) {
      held = Buffer.concat([held, chunk])
      const heldTo = heldFrom + held.length
      const upTo = heldTo > around.end ? end + 1 : heldTo - REACH
      if (upTo <= next) continue
      const copy = Buffer.from(held)
      for (const patch of patches) patch(copy, heldFrom)
      yield copy.subarray(next - heldFrom, upTo - heldFrom)
      next = upTo
      const done = Math.max(0, next - REACH - heldFrom)
      held = held.subarray(done)
      heldFrom += done
    }
  }
  return { size, etag, lastModified, read, close: () => content.close() }
}
