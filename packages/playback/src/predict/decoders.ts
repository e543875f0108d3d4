import type { DeviceProfile } from './devices'

/** What a page can say that its browser decodes, beyond what all of its kind do. */
export const DECODERS = ['hevc', 'hevc10', 'av1', 'hdr', 'ac3', 'eac3'] as const
export type Decoder = (typeof DECODERS)[number]

/** The containers in which a browser takes whatever it decodes. WebM admits only AV1 of these. */
const OPEN_CONTAINERS = ['mp4', 'mov', 'mkv']

/** The device, with these added. What it has already stays as it is. */
export function withDecoders(device: DeviceProfile, decoders: readonly Decoder[]): DeviceProfile {
  if (decoders.length === 0) return device
  const has = (decoder: Decoder): boolean => decoders.includes(decoder)
  const sdrOnly = !has('hdr')
  const video = {
    ...((has('hevc') || has('hevc10')) && {
      hevc: { maxBitDepth: has('hevc10') ? 10 : 8, sdrOnly },
    }),
    ...(has('av1') && { av1: { maxBitDepth: 10, sdrOnly } }),
  }
  const codecs = [...Object.keys(video), ...(['ac3', 'eac3'] as const).filter(has)]
  const containers = Object.entries(device.containers).map(([name, taken]) => {
    const added = OPEN_CONTAINERS.includes(name)
      ? codecs
      : name === 'webm' && has('av1')
        ? ['av1']
        : []
    return [name, [...taken, ...added]]
  })
  return {
    ...device,
    video: { ...video, ...device.video },
    containers: Object.fromEntries(containers),
    hls: device.hls.length > 0 ? [...device.hls, ...codecs] : [],
  }
}
