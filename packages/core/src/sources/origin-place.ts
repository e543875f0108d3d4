import { unescape as percentDecode } from 'node:querystring'
import { httpSource, s3Source } from '@vs/drivers'
import type { Source } from '@vs/range'
import { InvalidConfigError } from '../errors'
import { asConfigError } from '../options/checks'
import type { MountOptions, S3Options } from '../options/mount-options'
import { OUTSIDE, type Place } from './place'

type Sources = (path: string, rawPath: string) => Source

// Origins differ in what they take for a parent folder: `..;` and `..\`, and twice-encoded dots.
const PARENT = /(^|[/\\])\.\.[. ]*([/\\;]|$)/
const MOST_DECODINGS = 4

/** The origin is trusted. No path leads to another host, or to a folder above it. */
export function originPlace(address: string, options: MountOptions): Place {
  const url = URL.parse(address)
  if (!url?.hostname || !['http:', 'https:', 's3:'].includes(url.protocol)) {
    throw new InvalidConfigError('The origin must begin with http://, https:// or s3://')
  }
  if (options.only || options.listing) {
    throw new InvalidConfigError('only and listing are for a folder, and not for an origin')
  }
  const sourceFor =
    url.protocol === 's3:' ? bucketSources(url, options.s3) : httpSources(url, options.remote)
  asConfigError(() => sourceFor('/probe', '/probe'))
  return {
    id: `${url.protocol}//${url.host}${url.pathname}`,
    find: (path, rawPath) => ({ source: staysInside(path) ? sourceFor(path, rawPath) : OUTSIDE }),
  }
}

/** The viewer's query is not passed on: it would split the cache, and may hold a token. */
function httpSources(base: URL, remote: MountOptions['remote']): Sources {
  const options = { ...remote, allowHosts: [base.hostname].concat(remote?.allowHosts ?? []) }
  const folder = base.pathname.replace(/\/$/, '')
  return (_, rawPath) => {
    const url = new URL(base)
    // Setting the path can change nothing else. It stays spelled as the viewer spelled it.
    url.pathname = folder + rawPath.replace(/[\\\x80-\xff]|%(?![\da-f]{2})/gi, escapeByte)
    return httpSource(url, options)
  }
}

function bucketSources(base: URL, given: S3Options = s3OptionsFrom(process.env)): Sources {
  const prefix = percentDecode(base.pathname).replace(/^\/|\/$/g, '')
  const options = { ...given, bucket: base.hostname }
  return (path) => s3Source({ ...options, key: prefix ? prefix + path : path.slice(1) })
}

/** The variables that AWS's own tools read. */
function s3OptionsFrom(env: NodeJS.ProcessEnv): S3Options {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env
  if (!accessKeyId !== !secretAccessKey) {
    throw new InvalidConfigError('Set both AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or neither')
  }
  const sessionToken = env.AWS_SESSION_TOKEN || undefined
  return {
    region: env.AWS_REGION || env.AWS_DEFAULT_REGION || undefined,
    endpoint: env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined,
    credentials:
      accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey, sessionToken } : undefined,
  }
}

function staysInside(path: string): boolean {
  if (!path.startsWith('/') || path.endsWith('/')) return false
  let decoded = path
  for (let round = 0; round < MOST_DECODINGS; round++) {
    if (PARENT.test(decoded) || decoded.includes('\0')) return false
    const further = percentDecode(decoded)
    if (further === decoded) return true
    decoded = further
  }
  return false
}

function escapeByte(byte: string): string {
  return `%${byte.charCodeAt(0).toString(16).toUpperCase()}`
}
