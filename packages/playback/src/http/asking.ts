import type { MountedFile, StreamRequest } from '@vs/core'
import { readHeader } from '@vs/range'
import { readToken, withoutPathToken } from '@vs/tokens'
import type { Queue } from '../ffmpeg/queue'
import type { KeptRenditions } from '../hls/kept-renditions'
import type { Stores } from '../keeping/stores'
import type { Painter } from '../pictures/painter'
import { withDecoders } from '../predict/decoders'
import type { DeviceProfile } from '../predict/devices'
import { guessDevice } from '../predict/guess-device'
import type { Planner } from '../predict/planner'
import type { Prewarmer } from '../prewarm/prewarmer'
import type { Library, ProbedFile } from '../probe/library'
import type { Downloads } from '../transcode/downloads'
import type { Transcoder } from '../transcode/transcoder'
import { BadParameter, decodersIn } from './parameters'

/** The parts of one `Playback` that answers are made with. */
export interface Services {
  readonly library: Library
  readonly planner: Planner
  /** These two are undefined while transcoding is off. */
  readonly transcoder: Transcoder | undefined
  readonly kept: KeptRenditions | undefined
  readonly queue: Queue
  readonly painter: Painter
  readonly prewarmer: Prewarmer
  readonly downloads: Downloads
  readonly stores: Stores
  readonly devices: Readonly<Record<string, DeviceProfile>>
}

/** What a request says beside its path. */
export interface Wishes {
  readonly query: URLSearchParams
  /** With what the page has said that it decodes. */
  readonly device: DeviceProfile
  /** That, for links to carry. */
  readonly decodes: string
  /** The header that the device was guessed from, if it was. */
  readonly vary: 'User-Agent' | undefined
  /** For links to carry. They inherit one that is in the path, and a client sends a header again. */
  readonly token: string | undefined
}

/** A request that has passed the token check and the limits, with its video open. */
export interface Asking extends Wishes {
  readonly video: MountedFile
  readonly file: ProbedFile
  readonly signal: AbortSignal | undefined
}

/** @param spelling A device that the path names, and whether any parameter but that and the token is read. */
export function wishesOf(
  request: StreamRequest,
  { devices }: Services,
  { named, takesAll = true }: { readonly named?: string; readonly takesAll?: boolean } = {},
): Wishes {
  const { url = '' } = request
  const [, path = '', search = ''] = /^([^?#]*)\??([^#]*)/.exec(url) ?? []
  const whole = new URLSearchParams(search)
  const query = takesAll ? whole : new URLSearchParams()
  const given = named ?? (whole.get('device') || undefined)
  const name = given ?? guessDevice(readHeader(request, 'user-agent'))
  const device = Object.hasOwn(devices, name) ? devices[name] : undefined
  if (!device)
    throw new BadParameter('device', `one of ${Object.keys(devices).join(', ')}`, 'device_unknown')
  const token = withoutPathToken(path) === path ? readToken({ url, headers: {} }) : undefined
  const decoders = decodersIn(query)
  return {
    query,
    device: withDecoders(device, decoders),
    decodes: decoders.join(),
    vary: given ? undefined : 'User-Agent',
    token,
  }
}

/** A relative link, so that it is right under any prefix and behind any proxy. */
export function linkTo(path: string, parameters: Record<string, string | undefined>): string {
  const given = Object.entries(parameters).filter((pair): pair is [string, string] =>
    Boolean(pair[1]),
  )
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path
}
