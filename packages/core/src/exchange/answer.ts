import { type Content, type ContentInfo, planResponse } from '@vs/range'
import { type Endpoint, isReply } from '../endpoint'
import { StreamError } from '../errors'
import { takeSlot } from '../guards/limiting'
import { checkToken } from '../guards/protection'
import { type FrameworkResponse, rawOf } from '../request'
import type { Answer, Plan } from '../send/answer'
import { cacheControlFor, NEVER_STORED } from '../send/cache-control'
import { throughCache } from '../sources/through-cache'
import type { Exchange } from './exchange'
import { LazyHint } from './lazy-hint'
import { planReply } from './plan-reply'
import { adoptHeaders, callSetHeaders, withValidators } from './set-headers'

const READ_METHODS = ['GET', 'HEAD']

/** The one way from a request to its answer, for every source and framework. */
export async function answerFor(exchange: Exchange, res?: FrameworkResponse): Promise<Answer> {
  const { recipe, request } = exchange
  exchange.throwIfAborted()
  checkMethod(recipe.source, request.method)

  const { protection, limiting } = recipe
  const claims = protection && (await checkToken(protection, exchange))
  if (limiting?.options.enabled) await takeSlot(limiting, exchange, claims)
  exchange.throwIfAborted()

  const content = await exchange.unlessAborted(openContent(exchange))
  const chosen = res && recipe.setHeaders && (await callSetHeaders(recipe, rawOf(res)))
  const { status, headers, parts } = isReply(content)
    ? planReply(content, request.method)
    : planFor(chosen ? withValidators(content, chosen) : content, exchange)
  headers['cache-control'] = isReply(content) ? NEVER_STORED : cacheControlFor(recipe, status)
  headers['x-content-type-options'] = 'nosniff'
  if (content.cacheStatus) {
    // A list, to which each cache adds itself (RFC 9211, 2).
    const earlier = res?.getHeader('cache-status')
    headers['cache-status'] = earlier ? `${earlier}, ${content.cacheStatus}` : content.cacheStatus
  }
  if (status < 300) {
    if (recipe.contentDisposition) headers['content-disposition'] = recipe.contentDisposition
    if (recipe.subtitles?.linkHeader) headers.link = recipe.subtitles.linkHeader
  }
  if (chosen) adoptHeaders({ status, headers, parts }, chosen, recipe)
  return { status, headers, parts, content }
}

function planFor(content: ContentInfo, { recipe, request }: Exchange): Plan {
  const contentType =
    recipe.contentType ?? content.contentType ?? recipe.instance.settings.defaultContentType
  if (recipe.offloadHeaders) {
    // The server in front judges ranges and conditions, against validators of its own.
    const headers = { 'content-type': contentType, 'content-length': '0', ...recipe.offloadHeaders }
    return { status: 200, headers, parts: [] }
  }
  const { size, etag, lastModified } = content
  return planResponse(request, { size, etag, lastModified, contentType })
}

function checkMethod({ methods = READ_METHODS }: Endpoint, method = 'GET'): void {
  if (methods.includes(method)) return
  throw new StreamError('method_not_allowed', undefined, { headers: { allow: methods.join(', ') } })
}

async function openContent(exchange: Exchange): Promise<Content> {
  const { reader, source: own } = exchange.recipe
  const source = reader?.(own, (any) => throughCache(any, exchange)) ?? throughCache(own, exchange)
  const content = await source.open(source.local ? undefined : new LazyHint(exchange))
  exchange.hold(() => content.close())
  return content
}
