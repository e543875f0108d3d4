import { create as contentDisposition } from 'content-disposition'

/** The `Content-Disposition` that has a browser save the response. Any text is safe as `name`. */
export function attachment(name: string): string {
  const withoutFolders = name.split(/[/\\]/).at(-1)
  // Lone surrogates cannot be percent-encoded.
  return contentDisposition(withoutFolders?.toWellFormed() || undefined)
}
