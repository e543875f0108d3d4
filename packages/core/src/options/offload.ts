import { isAbsolute, relative, resolve, sep } from 'node:path'
import { InvalidConfigError } from '../errors'
import { check, checkOptions, matching, oneOf, type Rules, TEXT } from './checks'
import type { LocalFile } from './recipe'

/** The header by which the server in front is told to send the file. */
export type OffloadOptions =
  /** For Apache's mod_xsendfile. The header holds the file's absolute path. */
  | { readonly header: 'X-Sendfile' }
  /** For nginx. The header holds `location`, and then the file's path from `root`. */
  | {
      readonly header: 'X-Accel-Redirect'
      /** The prefix of an `internal` location, such as `/protected/`. */
      readonly location: string
      /** The folder that the location serves. Default: the chain's `root`. */
      readonly root?: string
    }

type NginxOptions = Extract<OffloadOptions, { header: 'X-Accel-Redirect' }>

const HEADER = oneOf(['X-Accel-Redirect', 'X-Sendfile'])
const LOCATION = matching(/^\/[\w./~-]*$/, 'a URL path, such as "/protected/"')
const NGINX_RULES: Rules<NginxOptions> = { header: HEADER, location: LOCATION, root: TEXT }

// Headers cannot hold control characters or a final space, and only some servers decode `%`.
const AMBIGUOUS_PATH = /[%\p{Cc}]| $/u

/** The header that hands `file` to the server in front. Undefined if no header can name it. */
export function offloadHeaders(
  file: LocalFile | undefined,
  options: OffloadOptions,
): Record<string, string> | undefined {
  if (!file) throw new InvalidConfigError('offload() works only on a chain that local() began')
  if (check('header', options?.header, HEADER) === 'X-Accel-Redirect') {
    return accelRedirect(file, checkOptions('offload()', options as NginxOptions, NGINX_RULES))
  }
  checkOptions('offload() with X-Sendfile', options, { header: HEADER })
  const path = resolve(file.path)
  // Node writes a header one byte to a character.
  return AMBIGUOUS_PATH.test(path)
    ? undefined
    : { 'x-sendfile': Buffer.from(path).toString('latin1') }
}

function accelRedirect(file: LocalFile, options: NginxOptions): Record<string, string> {
  const location = check('location', options.location, LOCATION).replace(/\/$/, '')
  const root = check('root', options.root ?? file.root ?? '', TEXT)
  if (leavesFolder(relative(root, file.root ?? file.path))) {
    throw new InvalidConfigError('The root of offload() must hold the chain’s file or root')
  }
  // The file system replaces lone surrogates too, and they cannot be percent-encoded.
  const names = relative(root, file.path).toWellFormed().split(sep)
  return { 'x-accel-redirect': `${location}/${names.map(encodeURIComponent).join('/')}` }
}

function leavesFolder(relativePath: string): boolean {
  // On Windows, the way to another drive is an absolute path.
  return relativePath.split(sep)[0] === '..' || isAbsolute(relativePath)
}
