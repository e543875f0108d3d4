import { type Content, type OpenHint, openHint, planResponse, type ResponsePlan } from '@vs/range'
import { cacheControlFor } from './cache-control'
import { StreamError } from './errors'
import type { Exchange } from './exchange'

/** A response that is decided and not yet sent. The exchange holds the content. */
export interface Answer extends ResponsePlan {
  readonly content: Content
}

/** The one way from a request to its answer, for every source and framework. */
export async function answerFor(exchange: Exchange): Promise<Answer> {
  const { recipe, request } = exchange
  exchange.throwIfAborted()
  checkMethod(request.method)

  const content = await exchange.unlessAborted(openContent(exchange))
  const { status, headers, parts } = planResponse(request, {
    size: content.size,
    etag: content.etag,
    lastModified: content.lastModified,
    contentType:
      recipe.contentType ?? content.contentType ?? recipe.instance.settings.defaultContentType,
  })
  headers['cache-control'] = cacheControlFor(recipe, status)
  headers['x-content-type-options'] = 'nosniff'
  if (recipe.contentDisposition && status < 300) {
    headers['content-disposition'] = recipe.contentDisposition
  }
  return { status, headers, parts, content }
}

function checkMethod(method = 'GET'): void {
  if (method === 'GET' || method === 'HEAD') return
  throw new StreamError('method_not_allowed', undefined, { headers: { allow: 'GET, HEAD' } })
}

async function openContent(exchange: Exchange): Promise<Content> {
  const { start, end } = openHint(exchange.request)
  const hint: OpenHint = {
    start,
    end,
    get signal(): AbortSignal {
      return exchange.signal
    },
  }
  const content = await exchange.recipe.source.open(hint)
  exchange.hold(() => content.close())
  return content
}
