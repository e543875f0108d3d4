import type { NodeRequest, StreamEvents } from '@vs/core'
import { withoutPathToken } from '@vs/tokens'

// Either may hold credentials.
const HOST_AND_QUERY = /^https?:\/\/[^/?#]*|\?.*/gis
const LIMITER_QUIET_MS = 10_000

/** A server's log, as text or as JSON lines. */
export class RequestLog {
  readonly #asJson: boolean
  #limiterQuietUntil = 0

  constructor(asJson: boolean) {
    this.#asJson = asJson
  }

  /** One line on stdout for a request that has ended. */
  request(req: NodeRequest, event: StreamEvents['afterStream']): void {
    const { id, client, status, bytesSent, duration, outcome } = event
    const {
      method,
      url = '',
      headers: { range },
    } = req
    const time = new Date().toISOString()
    const path = withoutPathToken(url.replace(HOST_AND_QUERY, ''))
    if (this.#asJson) {
      console.log(
        JSON.stringify({
          time,
          id,
          client,
          method,
          path,
          range,
          status,
          bytesSent,
          duration,
          outcome,
        }),
      )
      return
    }
    const took = `${Math.round(duration * 1000)}ms`
    const fields = [time, client, method, path, range, status, `${bytesSent}B`, took, outcome]
    console.log(
      fields.map((field) => `${field ?? '-'}`.replace(/[^\x21-\x7e]/g, percentEncode)).join(' '),
    )
  }

  /** Failures that are not the viewer's go to stderr, even with `--quiet`. */
  failure({ id, source, error: { code, status, message } }: StreamEvents['onError']): void {
    if (status < 500 && code !== 'subtitle_invalid') return
    if (code === 'limiter_failed') {
      // A store that is down fails every request alike, and a line for each would drown the log.
      if (performance.now() < this.#limiterQuietUntil) return
      this.#limiterQuietUntil = performance.now() + LIMITER_QUIET_MS
    }
    console.error(
      this.#asJson
        ? JSON.stringify({ time: new Date().toISOString(), id, source, code, message })
        : `${code}: ${source}: ${message}`.replace(/\p{Cc}/gu, percentEncode),
    )
  }
}

/** What a viewer sent must not become a field, a line or a terminal command. */
function percentEncode(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
}
