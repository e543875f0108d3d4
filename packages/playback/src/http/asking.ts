import type { MountedFile, StreamRequest } from '@vs/core'
import { readHeader } from '@vs/range'
import { readToken, withoutPathToken } from '@vs/tokens'
import type { Stores } from '../keeping/stores'
import type { Painter } from '../pictures/painter'
import type { DeviceProfile } from '../predict/devices'
import { guessDevice } from '../predict/guess-device'
import type { Prewarmer } from '../prewarm/prewarmer'
import type { Library, ProbedFile } from '../probe/library'
import type { Downloads } from '../transcode/downloads'
import { BadParameter } from './parameters'

/** The parts of one `Playback` that answers are made with. */
export interface Services {
  readonly library: Library
  readonly painter: Painter
  readonly prewarmer: Prewarmer
  readonly downloads: Downloads
  readonly stores: Stores
  readonly devices: Readonly<Record<string, DeviceProfile>>
}

/** What a request says beside its path. */
export interface Wishes {
  readonly query: URLSearchParams
  readonly device: DeviceProfile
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

/** @param named A device that the path names. */
export function wishesOf(request: StreamRequest, { devices }: Services, named?: string): Wishes {
  const { url = '' } = request
  const [, path = '', search = ''] = /^([^?#]*)\??([^#]*)/.exec(url) ?? []
  const query = new URLSearchParams(search)
  const given = named ?? (query.get('device') || undefined)
  const name = given ?? guessDevice(readHeader(request, 'user-agent'))
  const device = Object.hasOwn(devices, name) ? devices[name] : undefined
  if (!device)
    throw new BadParameter('device', `one of ${Object.keys(devices).join(', ')}`, 'device_unknown')
  const token = withoutPathToken(path) === path ? readToken({ url, headers: {} }) : undefined
  return { query, device, vary: given ? undefined : 'User-Agent', token }
}

/** A relative link, so that it is right under any prefix and behind any proxy. */
export function linkTo(path: string, parameters: Record<string, string | undefined>): string {
  const given = Object.entries(parameters).filter((pair): pair is [string, string] =>
    Boolean(pair[1]),
  )
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path
}
