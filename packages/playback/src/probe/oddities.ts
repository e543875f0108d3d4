// What makes a track play wrong, although a device has its codec. Only the file's start is looked at.
import {
  type EncodedPacket,
  EncodedPacketSink,
  type InputAudioTrack,
  type InputVideoTrack,
} from 'mediabunny'
import { gapsIn, median } from '../median'
import { aacSetupOf } from '../muxing/aac'
import { nalUnitsOf } from '../muxing/framing'
import { hasSequence, isIdr, isInterlaced } from './h264'
import type { AudioTrack, Probe, VideoTrack } from './probe-types'

/** In seconds. Encoders put a second key frame before this. */
const SECOND_GROUP = 12
const FRAMES_SEARCHED = 600
const BYTES_SEARCHED = 2 * 2 ** 20
const MOST_PACKETS = 2000
/** In seconds. Anything shorter goes unnoticed. */
const LEAST_GAP = 0.2
const LEAST_DELAY = 0.5

export type Extent = Pick<Probe, 'size' | 'startTime' | 'duration'>

/** @param record Its `avcC`. */
export async function odditiesOfH264(
  track: InputVideoTrack,
  record: Buffer,
  { startTime, duration }: Extent,
): Promise<Pick<VideoTrack, 'interlaced' | 'openGop'>> {
  const sink = new EncodedPacketSink(track)
  const key =
    (await sink.getKeyPacket(startTime + Math.min(SECOND_GROUP, duration * 0.66))) ??
    (await sink.getFirstKeyPacket())
  if (!key) return {}
  const isAnnexB = !(await track.getDecoderConfig())?.description
  const units = nalUnitsOf(key.data, isAnnexB ? undefined : ((record[4] ?? 3) & 3) + 1)
  const isOpen = !isIdr(units) && (await hasLeadingFrames(sink, key))
  return {
    interlaced: (hasSequence(record) && isInterlaced(record, units)) || undefined,
    openGop: isOpen || undefined,
  }
}

/** @param videoStart Sound alone has nothing to fall out of step with. */
export async function oddityOfAudio(
  track: InputAudioTrack,
  { size, startTime, duration }: Extent,
  videoStart: number | undefined,
): Promise<AudioTrack['oddity']> {
  if ((await track.getCodec()) === 'aac' && (await aacSetupOf(track)).channelLayout === 0)
    return 'custom_layout'
  if (videoStart === undefined) return undefined

  const until = startTime + duration * Math.min(1, BYTES_SEARCHED / size)
  const times = await firstTimes(new EncodedPacketSink(track), until)
  const gaps = gapsIn(times)
  if (Math.max(...gaps) > Math.max(LEAST_GAP, 4 * median(gaps))) return 'gaps'
  return (times[0] ?? 0) - Math.max(startTime, videoStart) > LEAST_DELAY ? 'late_start' : undefined
}

/** Whether, from here on, a frame follows a key frame and shows before it. After a seek it lacks what it refers to. */
async function hasLeadingFrames(sink: EncodedPacketSink, first: EncodedPacket): Promise<boolean> {
  let [key, packet]: [EncodedPacket, EncodedPacket | null] = [first, first]
  for (let count = 0; packet && count < FRAMES_SEARCHED; count++) {
    if (packet.type === 'key') key = packet
    else if (packet.timestamp < key.timestamp) return true
    packet = await sink.getNextPacket(packet, { metadataOnly: true })
  }
  return false
}

/** In the order of decoding. */
async function firstTimes(sink: EncodedPacketSink, until: number): Promise<number[]> {
  const options = { metadataOnly: true }
  const times: number[] = []
  let packet = await sink.getFirstPacket(options)
  while (packet && times.push(packet.timestamp) < MOST_PACKETS && packet.timestamp < until) {
    packet = await sink.getNextPacket(packet, options)
  }
  return times
}
