/** Zero for no values. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0
}

/** From each value to the next. */
export function gapsIn(values: readonly number[]): number[] {
  return values.slice(1).map((value, n) => value - (values[n] ?? 0))
}
