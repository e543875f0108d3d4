import escapeHtml from 'escape-html'

/** Markup that `html` has made, and so may go into a page as it is. */
export class Html {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

type Part = Html | string | number | false | undefined | readonly Part[]

/** A template in which every value stays text, unless it is itself one of these. */
export function html(markup: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(markup.reduce((page, next, n) => page + textOf(parts[n - 1]) + next))
}

function textOf(part: Part): string {
  if (part instanceof Html) return part.text
  if (typeof part === 'object') return part.map(textOf).join('')
  return part === false || part === undefined ? '' : escapeHtml(`${part}`)
}
