import { type ContentInfo, planResponse } from '@vs/range'
import { type Endpoint, isReply } from '../endpoint'
import { StreamError } from '../errors'
import { takeSlot } from '../guards/limiting'
import { checkToken } from '../guards/protection'
import { type FrameworkResponse, rawOf } from '../request'
import type { Answer, Plan } from '../send/answer'
import { attachment } from '../send/attachment'
import { cacheControlFor, NEVER_STORED } from '../send/cache-control'
import type { Exchange } from './exchange'
import { openContent } from './open-content'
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

  const content = await exchange.unlessAborted(openContent(exchange, claims))
  const chosen = res && recipe.setHeaders && (await callSetHeaders(recipe, rawOf(res)))
  const { status, headers, parts } = isReply(content)
    ? planReply(content, request.method)
    : planFor(chosen ? withValidators(content, chosen) : content, exchange)
  const { made } = content
  headers['cache-control'] = isReply(content)
    ? NEVER_STORED
    : cacheControlFor(recipe, status, recipe.cacheControl ?? made?.cacheControl)
  headers['x-content-type-options'] = 'nosniff'
  // Each cache adds itself to the list (RFC 9211, 2).
  if (content.cacheStatus)
    headers['cache-status'] = addedTo('cache-status', content.cacheStatus, res)
  if (made?.vary) headers.vary = addedTo('vary', made.vary, res)
  if (status < 300) {
    const disposition = recipe.contentDisposition ?? (made?.saveAs && attachment(made.saveAs))
    if (disposition) headers['content-disposition'] = disposition
    if (recipe.subtitles?.linkHeader) headers.link = recipe.subtitles.linkHeader
  }
  if (chosen) adoptHeaders({ status, headers, parts }, chosen, recipe)
  return { status, headers, parts, content }
}

/** A header that is a list, with `value` after whatever middleware has put in it. */
function addedTo(name: string, value: string, res: FrameworkResponse | undefined): string {
  const earlier = res?.getHeader(name)
  return earlier ? `${earlier}, ${value}` : value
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
