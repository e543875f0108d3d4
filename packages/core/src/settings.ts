import {
  BOOLEAN,
  checkOptions,
  MEDIA_TYPE,
  type Rule,
  type Rules,
  seconds,
  wholeNumber,
} from './checks'

export interface VideoStreamOptions {
  /** The most bytes read from a file at a time. Default: 262,144. */
  readonly bufferSize?: number
  /** For sources that tell no type, such as a file with no extension. Default: `video/mp4`. */
  readonly defaultContentType?: string
  /** Seconds that a viewer may take no bytes before being dropped. Default: 300. */
  readonly idleTimeout?: number
  /** False silences every listener. Default: true. */
  readonly events?: boolean
}

export type Settings = Required<VideoStreamOptions>

export const BUFFER_SIZE: Rule = wholeNumber(1024, 64 * 1024 * 1024, 'bytes')

const RULES: Rules<VideoStreamOptions> = {
  bufferSize: BUFFER_SIZE,
  defaultContentType: MEDIA_TYPE,
  idleTimeout: seconds(0.001, 7 * 86_400),
  events: BOOLEAN,
}

export function resolveSettings(options: VideoStreamOptions): Settings {
  const {
    bufferSize = 262_144,
    defaultContentType = 'video/mp4',
    idleTimeout = 300,
    events = true,
  } = checkOptions('VideoStream', options, RULES)
  return { bufferSize, defaultContentType, idleTimeout, events }
}
