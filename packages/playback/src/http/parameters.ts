// A viewer's parameters are bounded and snapped to a few values, so that none orders unbounded work.

import { DECODERS, type Decoder } from '../predict/decoders'
import type { Probe } from '../probe/probe-types'
import { mainVideo, pictureSubtitlesOf } from '../probe/tracks'
import type { Clip } from '../transcode/clip'
import type { PictureWishes } from '../transcode/transcoder'

const WIDTHS = [160, 240, 320, 480, 640, 960, 1280, 1920]
const DECIMAL = /^\d{1,9}(\.\d{1,20})?$/

/** The viewer's mistake. Its message names the parameter, and holds none of the viewer's text. */
export class BadParameter extends Error {
  readonly parameter: string
  readonly code: string

  constructor(parameter: string, allowed: string, code = 'parameter_invalid') {
    super(`The ${parameter === 'device' ? '' : 'parameter '}${parameter} must be ${allowed}.`)
    this.parameter = parameter
    this.code = code
  }
}

/** Rounded up, so that a picture is never smaller than its place in the page. */
export function widthIn(query: URLSearchParams): number | undefined {
  const width = pixelsIn(query, 'width', 16, 4096)
  return width && (WIDTHS.find((step) => step >= width) ?? WIDTHS.at(-1))
}

export function pictureWishesIn(
  query: URLSearchParams,
  probe: Probe,
  canEncode: boolean,
): Omit<PictureWishes, 'device'> {
  const tracks = canEncode && mainVideo(probe) ? pictureSubtitlesOf(probe) : []
  const allowed = 'the id of a track whose subtitles are pictures, on a server that transcodes'
  const burn = numberIn(query, 'burn', allowed, (id) => tracks.some((track) => track.id === id))
  return {
    maxHeight: pixelsIn(query, 'maxHeight', 16, 4320),
    burn: tracks.find(({ id }) => id === burn),
  }
}

export function decodersIn(query: URLSearchParams): Decoder[] {
  const named = query
    .getAll('decodes')
    .flatMap((list) => list.split(','))
    .filter(Boolean)
  const known = DECODERS.filter((decoder) => named.includes(decoder))
  if (new Set(named).size === known.length) return known
  throw new BadParameter('decodes', `a list of ${DECODERS.join(', ')}`)
}

/** In whole seconds and to two digits, which leaves some 250 pictures of a film. */
export function momentIn(query: URLSearchParams, probe: Probe): number | undefined {
  const time = secondsIn(query, 't', probe)
  return time && Number(Math.round(time).toPrecision(2))
}

export function clipIn(query: URLSearchParams, probe: Probe): Clip {
  const start = secondsIn(query, 'start', probe) ?? 0
  const end = secondsIn(query, 'end', probe)
  if (start > 0 && start >= probe.duration) {
    throw new BadParameter('start', `before the video's end, at ${probe.duration} seconds`)
  }
  if (end !== undefined && end <= start) throw new BadParameter('end', 'after start')
  return { start, end: end !== undefined && end < probe.duration ? end : undefined }
}

function secondsIn(query: URLSearchParams, name: string, { duration }: Probe): number | undefined {
  const most = Math.ceil(duration)
  return numberIn(query, name, `a number of seconds from 0 to ${most}`, (time) => time <= most)
}

function pixelsIn(
  query: URLSearchParams,
  name: string,
  least: number,
  most: number,
): number | undefined {
  const accepts = (count: number): boolean =>
    Number.isInteger(count) && count >= least && count <= most
  return numberIn(query, name, `a whole number of pixels from ${least} to ${most}`, accepts)
}

function numberIn(
  query: URLSearchParams,
  name: string,
  allowed: string,
  accepts: (value: number) => boolean,
): number | undefined {
  const [text, again] = query.getAll(name)
  if (text === undefined) return undefined
  if (again !== undefined) throw new BadParameter(name, 'given only once')
  if (!DECIMAL.test(text) || !accepts(Number(text))) throw new BadParameter(name, allowed)
  return Number(text)
}
