import type { StreamError, StreamErrorCode } from '@vs/core'
import { type Html, html } from './html'
import { layout } from './layout'
import { highestDepth, type Whereabouts } from './whereabouts'

const WORDS: Partial<Record<StreamErrorCode, readonly [title: string, advice: string]>> = {
  video_not_found: ['There is nothing here', 'The file or folder may have been moved or deleted.'],
  token_invalid: [
    'This page is private',
    'It opens only with a link that holds a token for it. Ask its owner for one.',
  ],
  token_expired: ['This link has expired', 'Ask its owner for a new one.'],
}

/** @param error Redacted, so that its message is fit for a viewer. */
export function problemPage({ code, message }: StreamError, at: Whereabouts): Html {
  const [title, advice] = WORDS[code] ?? ['This page cannot be shown', message]
  const canBrowse = code === 'video_not_found' && highestDepth(at) <= at.names.length
  const body = html`<main><h1>${title}</h1><p>${advice}</p>
${canBrowse && html`<a class="button" href="./">All videos</a>`}</main>`
  return layout({
    at,
    folder: canBrowse ? at.names.slice(0, highestDepth(at)) : [],
    title,
    kind: 'problem',
    body,
  })
}
