import { unescape as percentDecode } from 'node:querystring'
import { s3Source } from '@vs/drivers'
import { type Content, type OpenHint, type Source, SourceError } from '@vs/range'
import { asConfigError } from '../options/checks'
import type { S3Options } from '../options/mount-options'
import { BucketAccess } from './bucket-access'
import { OUTSIDE, type Place, pathBelow, staysInside } from './place'

const AWS_HOST = /^(?:(.+)\.)?s3(?:[.-][a-z\d.-]+)?\.amazonaws\.com(?:\.cn)?$/

export function bucketPlace(base: URL, options: S3Options | undefined): Place {
  const bucket = base.hostname
  const id = `s3://${bucket}${base.pathname}`
  const prefix = percentDecode(base.pathname).replace(/^\/|\/$/g, '')
  const access = new BucketAccess(options)
  asConfigError(() => s3Source({ ...access.given, bucket, key: 'probe' }))
  const endpoint = URL.parse(access.given.endpoint ?? '')

  /** An object has many URLs: by AWS's hosts or the endpoint, with the bucket in the host or the path. */
  function keyPathOf(url: URL): string | undefined {
    if (url.protocol === 's3:' && url.hostname === bucket) return url.pathname
    const [isAws, inHost] = AWS_HOST.exec(url.hostname) ?? []
    if (inHost === bucket || url.host === `${bucket}.${endpoint?.host}`) return url.pathname
    if (isAws && !inHost) return pathBelow(`/${bucket}`, url.pathname)
    if (url.host !== endpoint?.host) return undefined
    return pathBelow(`${endpoint.pathname.replace(/\/$/, '')}/${bucket}`, url.pathname)
  }

  return {
    id,
    find: (path) => ({
      source: staysInside(path)
        ? objectIn(access, bucket, prefix ? prefix + path : path.slice(1))
        : OUTSIDE,
    }),
    urlOf: (rawPath) => new URL(id.replace(/\/$/, '') + rawPath),
    pathOf(url: URL): string | undefined {
      const keyPath = keyPathOf(url)
      return keyPath && pathBelow(base.pathname, keyPath)
    },
    async warmUp(): Promise<string[]> {
      const { whyUnsigned } = await access.get()
      return whyUnsigned ? [unsigned(whyUnsigned)] : []
    },
  }
}

function objectIn(access: BucketAccess, bucket: string, key: string): Source {
  return {
    id: `s3://${bucket}/${key}`,
    async cacheKey(): Promise<string> {
      const { options, isAmbient } = await access.get()
      const credentials = isAmbient ? undefined : options.credentials
      return `${await s3Source({ ...options, credentials, bucket, key }).cacheKey?.()}`
    },
    async open(hint?: OpenHint): Promise<Content> {
      const { options, whyUnsigned } = await access.get()
      return s3Source({ ...options, bucket, key })
        .open(hint)
        .catch((error: unknown) => {
          if (!whyUnsigned || !SourceError.is(error, 'origin_denied')) throw error
          access.noteDenial()
          throw new SourceError(error.code, `${error.message}. ${unsigned(whyUnsigned)}`)
        })
    },
  }
}

function unsigned(why: string): string {
  return `Requests to the bucket are unsigned, so only public objects can be read: ${why}.`
}
