import { createRequire } from 'node:module'
import { constants } from 'node:os'
import type Koffi from 'koffi'

/** The three calls that sending needs. Each fails with undefined. */
export interface Libc {
  duplicate(fd: number): number | undefined
  close(fd: number): void
  /** Runs on the thread pool, since it may wait for the disk. A full socket takes 0 bytes. */
  sendfile(
    socket: number,
    file: number,
    position: number,
    length: number,
  ): Promise<number | undefined>
}

const F_DUPFD_CLOEXEC = 1030
// On these, `off_t` has 64 bits and fcntl's third argument is passed like any other.
const ARCHITECTURES = ['x64', 'arm64']

export function loadLibc(): Libc | undefined {
  // Other runtimes imitate node:http, but not the sockets beneath it.
  const isNode = !('bun' in process.versions || 'deno' in process.versions)
  if (!isNode || process.platform !== 'linux' || !ARCHITECTURES.includes(process.arch)) {
    return undefined
  }
  try {
    return bind(createRequire(import.meta.url)('koffi'))
  } catch {
    return undefined // No binary for this system, or addons are forbidden.
  }
}

function bind(koffi: typeof Koffi): Libc {
  // The process's own symbols, whichever C library they come from.
  const library = koffi.load(null)
  const fcntl = library.func('int fcntl(int fd, int command, int argument)')
  const close = library.func('int close(int fd)')
  const sendfile = library.func('int64_t sendfile(int to, int from, int64_t *offset, size_t count)')

  return {
    close,
    duplicate(fd: number): number | undefined {
      const copy: number = fcntl(fd, F_DUPFD_CLOEXEC, 0)
      return copy === -1 ? undefined : copy
    },
    sendfile: (socket, file, position, length) =>
      new Promise<number | undefined>((resolve) => {
        sendfile.async(socket, file, [position], length, (error: unknown, sent: number) => {
          if (error) resolve(undefined)
          else if (sent >= 0) resolve(sent)
          else resolve(koffi.errno() === constants.errno.EAGAIN ? 0 : undefined)
        })
      }),
  }
}
