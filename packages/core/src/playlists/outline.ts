/** A file of the mount that a playlist links to. */
export interface Target {
  /** Percent-encoded, from the mount's prefix on. That of a DASH template holds its identifiers. */
  readonly rawPath: string
  /** What the origin is asked with, without the `?`. */
  readonly query: string
}

/** What a playlist says of its stream, gathered while its links are rewritten. */
export class Outline {
  /** False for a mere list of files, such as songs. */
  isStream = false
  readonly targets: Target[] = []
  /** Each matches the decoded paths that a DASH template stands for. */
  readonly templates: { readonly folder: string; readonly paths: RegExp }[] = []
  /** The segments by their place in the stream. `detail` stays the same for as long as the stream runs. */
  readonly places = new Map<string, { readonly target: Target; readonly detail: string }>()
  /** By sequence number, for those segments that have one. A playlist may state only its first. */
  readonly dates = new Map<number, string>()
  /** None of these ever falls, unless the stream starts over. */
  readonly counters = new Map<string, number>()
  /** When the stream began, in milliseconds since 1970, if it says. */
  startedAt: number | undefined
}
