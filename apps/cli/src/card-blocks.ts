/**
 * A page's cards stand in blocks, and a browser lays out only the blocks in view. Every count of
 * columns divides this, so no seam shows.
 */
export const CARDS_IN_A_BLOCK = 60
