import type { Reason } from './player-info'

const NETWORK = 2
const DECODE = 3
const NOT_SUPPORTED = 4

/** Why playback has ended for good. The player shows its `message` and `remedy`. */
export class PlayerError extends Error {
  override readonly name: string = 'PlayerError'
  /** As in `MediaError`: 2 for the network or a refusal, 3 for decoding, 4 for an unplayable file. */
  readonly code: number
  /** Safe to branch on: the server's code, such as `token_expired`, or `unreachable` or `undecodable`. */
  readonly reason: string
  /** What the viewer can do. */
  readonly remedy: string

  constructor(code: number, { code: reason, message, remedy }: Reason) {
    super(message)
    this.code = code
    this.reason = reason
    this.remedy = remedy
  }

  get mayPass(): boolean {
    return this.code === NETWORK
  }
}

export function unplayable(reasons: readonly Reason[] = []): PlayerError {
  if (!reasons[0]) return undecodable()
  const all = (field: keyof Reason): string =>
    [...new Set(reasons.map((reason) => reason[field]))].join(' ')
  const { code } = reasons[0]
  return new PlayerError(NOT_SUPPORTED, { code, message: all('message'), remedy: all('remedy') })
}

export function undecodable(): PlayerError {
  return new PlayerError(DECODE, {
    code: 'undecodable',
    message: 'The file is damaged, or in a format that this browser does not decode.',
    remedy: 'Try another browser, or download the file and open it in a player such as VLC.',
  })
}

export function unreachable(): PlayerError {
  return new PlayerError(NETWORK, {
    code: 'unreachable',
    message: 'The video could not be loaded.',
    remedy: 'Check your connection, and try again.',
  })
}

/** Firefox never asks again for a module that it has once failed to load. */
export function partMissing(): PlayerError {
  return new PlayerError(NETWORK, {
    code: 'unreachable',
    message: 'A part of the player could not be loaded.',
    remedy: 'Check your connection, and reload the page.',
  })
}

/** Reads a problem document or a prediction. Any other body leaves only the status to go by. */
export async function refusalIn(response: Response): Promise<PlayerError> {
  const { status } = response
  const { reasons, code, detail } = Object(await response.json().catch(() => undefined))
  if (Array.isArray(reasons)) return unplayable(reasons)
  return new PlayerError(NETWORK, {
    code: typeof code === 'string' ? code : `status_${status}`,
    message: typeof detail === 'string' ? detail : `The server answered with status ${status}.`,
    remedy: remedyFor(status),
  })
}

function remedyFor(status: number): string {
  if (status === 401 || status === 403) return 'Reload the page, or ask for a new link.'
  if (status === 404) return 'Check the link. The file may have been moved or deleted.'
  if (status === 429) return 'Close your other videos, or wait a minute.'
  return 'Try again in a moment.'
}
