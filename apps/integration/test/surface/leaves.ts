/** Each plain value inside `value`, as `[path, value]`. The items of a list share the path `[]`. */
export function leavesOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => leavesOf(item, `${path}[]`))
  if (value === null || typeof value !== 'object') return [[path, value]]
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, `${path}.${key}`))
}
