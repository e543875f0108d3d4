import type { NodeRequest, NodeResponse } from '@vs/core'

const REQUEST_HEADERS = [
  'Authorization, Range, If-Range, If-Match, If-None-Match, If-Modified-Since, If-Unmodified-Since',
  'Cache-Control, Pragma',
  // What a player reports of itself (CTA-5004).
  'CMCD-Object, CMCD-Request, CMCD-Session, CMCD-Status',
].join(', ')

/** Lets pages of `origin` read the response. True if that has answered the request: a preflight. */
export function applyCors(origin: string, req: NodeRequest, res: NodeResponse): boolean {
  res.setHeader('access-control-allow-origin', origin)
  res.setHeader('access-control-expose-headers', '*')
  if (req.method !== 'OPTIONS') return false
  res.writeHead(204, {
    'access-control-allow-methods': 'GET, HEAD',
    'access-control-allow-headers': REQUEST_HEADERS,
    'access-control-max-age': '86400',
  })
  res.end()
  return true
}
