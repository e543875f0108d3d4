import { unescape as percentDecode } from 'node:querystring'
import { httpSource, type S3SourceOptions, s3Source } from '@vs/drivers'
import { type Source, SourceError } from '@vs/range'
import { pathOf, rawPathOf } from './request-path'
import { UsageError } from './usage-error'

export interface OriginFlags {
  readonly allowHost?: string[]
  readonly ignoreEtag?: boolean
}

interface ProxyOrigin {
  /** Free of credentials. */
  readonly title: string
  sourceFor(target: string): Source
}

// Origins differ in what they take for a parent folder: `..;` and `..\`, and twice-encoded dots.
const PARENT = /(^|[/\\])\.\.[. ]*([/\\;]|$)/
const MOST_DECODINGS = 4

const OUTSIDE: Source = {
  id: 'outside-the-origin',
  local: true,
  open: () => Promise.reject(new SourceError('not_found', 'The path leaves the origin’s folder')),
}

export function originOf(address: string, flags: OriginFlags): ProxyOrigin {
  const url = URL.parse(address)
  if (!url?.hostname || !['http:', 'https:', 's3:'].includes(url.protocol)) {
    throw new UsageError('the origin must begin with http://, https:// or s3://')
  }
  const sourceFor = url.protocol === 's3:' ? bucketSources(url) : httpSources(url, flags)
  try {
    sourceFor('/probe')
  } catch (error) {
    throw new UsageError((error as Error).message)
  }
  return {
    title: `${url.protocol}//${url.host}${url.pathname}`,
    sourceFor: (target) => (staysInside(pathOf(target)) ? sourceFor(target) : OUTSIDE),
  }
}

/** The viewer's query is not passed on: it would split the cache, and may hold a token. */
function httpSources(
  base: URL,
  { allowHost = [], ignoreEtag }: OriginFlags,
): ProxyOrigin['sourceFor'] {
  const options = { allowHosts: [base.hostname, ...allowHost], ignoreEtag }
  const folder = base.pathname.replace(/\/$/, '')
  return (target) => {
    const url = new URL(base)
    // Setting the path can change nothing else. It stays spelled as the viewer spelled it.
    url.pathname = folder + rawPathOf(target).replace(/[\\\x80-\xff]|%(?![\da-f]{2})/gi, escapeByte)
    return httpSource(url, options)
  }
}

function bucketSources(base: URL): ProxyOrigin['sourceFor'] {
  const prefix = percentDecode(base.pathname).replace(/^\/|\/$/g, '')
  const options = { bucket: base.hostname, ...s3OptionsFrom(process.env) }
  return (target) =>
    s3Source({ ...options, key: prefix ? prefix + pathOf(target) : pathOf(target).slice(1) })
}

/** The variables that AWS's own tools read. */
function s3OptionsFrom(env: NodeJS.ProcessEnv): Omit<S3SourceOptions, 'bucket' | 'key'> {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env
  if (!accessKeyId !== !secretAccessKey) {
    throw new UsageError('set both AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or neither')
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
    if (!decoded.includes('%')) break
    decoded = percentDecode(decoded)
  }
  return true
}

function escapeByte(byte: string): string {
  return `%${byte.charCodeAt(0).toString(16).toUpperCase()}`
}
