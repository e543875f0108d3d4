import { unescape as percentDecode } from 'node:querystring'
import type { Claims } from '@vs/core'
import { readToken, withoutPathToken } from '@vs/tokens'

/** Where a page is. All its links are relative, so they are right under any name and behind any proxy. */
export interface Whereabouts {
  /** The folders on the way to the page, and for a watch page then its file. */
  readonly names: readonly string[]
  /** Leads from the page's own URL to the top of the site. */
  readonly toTop: string
  /** The token in the URL. */
  readonly token?: { readonly text: string; readonly claims: Claims }
}

/** @param isChecked Whether the site wants tokens, and has found this request's to be good. */
export function whereaboutsOf(url: string, isChecked: boolean): Whereabouts {
  const path = url.replace(/^https?:\/\/[^/]*|\?.*/gs, '')
  const text = isChecked ? readToken({ url, headers: {} }) : undefined
  const payload = Buffer.from(text?.split('.')[1] ?? '', 'base64url')
  return {
    names: namesIn(withoutPathToken(path).replace(/[^/]*$/, '')).map((name) => percentDecode(name)),
    toTop: '../'.repeat(Math.max(0, path.split('/').length - 2)) || './',
    token: text ? { text, claims: JSON.parse(`${payload}`) } : undefined,
  }
}

/** How many folders below the top the highest one is that the page's token lists. */
export function highestDepth({ token }: Whereabouts): number {
  if (!token) return 0
  return token.claims.prefix ? namesIn(token.claims.sub).length : Infinity
}

export function pathOf(names: readonly string[]): string {
  return names.map((name) => `${encodeURIComponent(name)}/`).join('')
}

function namesIn(path: string): string[] {
  return path.split('/').filter((name) => name !== '' && name !== '.')
}
