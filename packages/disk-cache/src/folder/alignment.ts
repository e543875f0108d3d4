/** Fills begin and end on multiples of this, so that tiny requests do not make tiny files. */
export const ALIGNMENT = 64 * 1024

export function alignDown(position: number): number {
  return position - (position % ALIGNMENT)
}

/** The last byte of the aligned stretch that holds `position`. */
export function alignEnd(position: number): number {
  return alignDown(position) + ALIGNMENT - 1
}
