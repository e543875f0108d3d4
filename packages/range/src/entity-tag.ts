const WELL_FORMED = /^(W\/)?"[\x21\x23-\x7e\x80-\xff]*"$/
const NOT_ALLOWED_IN_TAG = /[^\x21\x23-\x7e]/g
// A tag may hold commas, so a list cannot be split on them.
const LIST_MEMBER = /(?:W\/)?"[^"]*"/g

/** Makes a valid entity tag (RFC 9110, 8.8.3) of whatever a source calls its version. */
export function toEntityTag(version: string): string {
  if (WELL_FORMED.test(version)) return version
  const escaped = opaque(version).replace(NOT_ALLOWED_IN_TAG, (c) => `%${c.charCodeAt(0)}`)
  return `${isWeak(version) ? 'W/' : ''}"${escaped}"`
}

export function listedTags(header: string): string[] {
  return header.match(LIST_MEMBER) ?? []
}

/** Strong comparison (8.8.3.2): the same bytes. */
export function matchesStrongly(tag: string, current: string | undefined): boolean {
  return tag === current && !isWeak(tag)
}

/** Weak comparison (8.8.3.2): the same meaning. */
export function matchesWeakly(tag: string, current: string | undefined): boolean {
  return current !== undefined && opaque(tag) === opaque(current)
}

function isWeak(tag: string): boolean {
  return tag.startsWith('W/')
}

function opaque(tag: string): string {
  return isWeak(tag) ? tag.slice(2) : tag
}
