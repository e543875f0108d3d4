/** An encoded image. */
export interface Picture {
  readonly bytes: Buffer
  readonly contentType: string
}
