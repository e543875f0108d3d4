import { PATH, type Reading, SWITCH } from './typed-values'
import { PREFIX, Variables } from './variables'

const TEXT: Reading<string> = { allowed: 'text', read: (text) => text }

/**
 * Each with the flag that it stands for. None ends in `_HOST` or `_PORT`, since Kubernetes makes
 * such names for a service called video-stream.
 */
export const FLAG_VARIABLES: Record<string, readonly [string, Reading<string | boolean>]> = {
  LISTEN_ADDRESS: ['--host', TEXT],
  PLAYBACK: ['--playback', SWITCH],
  TRANSCODE: ['--transcode', SWITCH],
  WORKERS: ['--workers', TEXT],
  TLS_CERT: ['--tls-cert', PATH],
  TLS_KEY: ['--tls-key', PATH],
  METRICS: ['--metrics', TEXT],
}

/** The variables that only the `vs` command reads, each with its flag. Apps have no need of it. */
export function flagsFromEnv(): { variable: string; flag: string; value: string | boolean }[] {
  const variables = new Variables({})
  return Object.entries(FLAG_VARIABLES).flatMap(([name, [flag, reading]]) => {
    const value = variables.read(name, reading)
    return value === undefined ? [] : { variable: PREFIX + name, flag, value }
  })
}
