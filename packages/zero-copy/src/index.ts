import { loadLibc } from './libc'
import { createZeroCopy, type ZeroCopy } from './send-file'

const libc = loadLibc()

/**
 * The `zeroCopy` option of `@vs/core`. Undefined where sendfile cannot be had, which core takes too.
 *
 * @example
 * const videos = new VideoStream({ zeroCopy })
 */
export const zeroCopy: ZeroCopy | undefined = libc && createZeroCopy(libc)

export type { ZeroCopy }
