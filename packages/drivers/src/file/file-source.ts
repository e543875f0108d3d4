import { resolve } from 'node:path'
import { type Content, type Source, SourceError } from '@vs/range'
import { mediaTypeOf } from '../media-types'
import { FileContent } from './file-content'
import { locateInRoot, locateTrusted, type RootPolicy } from './locate'
import { SharedFile } from './shared-file'

export interface FileSourceOptions {
  /** Makes `path` untrusted: it is read from this folder, and nothing outside is reachable. */
  readonly root?: string
  /** With `root`: serve names that begin with a dot. Default: false. */
  readonly dotfiles?: boolean
  /** With `root`: follow symbolic links that lead out of it. Default: false. */
  readonly followLinksOut?: boolean
}

const NOT_FOUND = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP', 'ENXIO'])
const UNREADABLE = new Set(['EACCES', 'EPERM'])

/**
 * A regular file. Each `open` sees the file as it is at that moment.
 *
 * @example
 * fileSource(pathFromTheRequest, { root: '/srv/videos' })
 */
export function fileSource(path: string, options: FileSourceOptions = {}): Source {
  const { root, dotfiles = false, followLinksOut = false } = options
  if (typeof path !== 'string') throw new TypeError('path must be a string')
  if (root !== undefined && (typeof root !== 'string' || root === '')) {
    throw new TypeError('root must be the path of a folder')
  }
  const policy: RootPolicy | undefined =
    root === undefined ? undefined : { root: resolve(root), dotfiles, followLinksOut }
  const id = policy ? `${policy.root}/${path.replace(/^\/+/, '')}` : resolve(path)

  return {
    id,
    local: true,
    async open(): Promise<Content> {
      try {
        const located = await (policy ? locateInRoot(path, policy) : locateTrusted(id))
        return new FileContent(await SharedFile.acquire(located), mediaTypeOf(path))
      } catch (error) {
        throw explain(error, id)
      }
    },
  }
}

function explain(cause: unknown, id: string): unknown {
  const code = (cause as NodeJS.ErrnoException).code ?? ''
  if (NOT_FOUND.has(code)) return new SourceError('not_found', `No file at ${id}`, { cause })
  if (UNREADABLE.has(code)) return new SourceError('unreadable', `May not read ${id}`, { cause })
  return cause
}
