import {
  EncodedPacketSink,
  type InputAudioTrack,
  type InputTrack,
  type InputVideoTrack,
} from 'mediabunny'
import { boxAt, sampleEntryOf, visualExtensions } from '../containers/boxes'
import { languageTag } from '../containers/language'
import type { Crop, Layout } from '../containers/layout'
import { lacksParameterSets } from '../muxing/hevc-record'
import { copiedHeader } from '../muxing/init-segment'
import { unlessReadFailure } from '../reading/open-files'
import { codecNameOf } from './codec-names'
import { type Extent, odditiesOfH264, oddityOfAudio } from './oddities'
import type { AudioTrack, Track, VideoTrack } from './probe-types'
import { videoFormatOf } from './video-format'

const FRAMES_FOR_RATE = 48
const AAC_PROFILES: Record<string, string> = {
  'mp4a.40.1': 'Main',
  'mp4a.40.2': 'LC',
  'mp4a.40.4': 'LTP',
  'mp4a.40.5': 'HE-AAC',
  'mp4a.40.23': 'LD',
  'mp4a.40.29': 'HE-AACv2',
  'mp4a.40.39': 'ELD',
  'mp4a.40.42': 'xHE-AAC',
}

export async function describeVideo(
  track: InputVideoTrack,
  layout: Layout,
  extent: Extent,
): Promise<VideoTrack> {
  const config = await track.getDecoderConfig()
  const tag = await track.getInternalCodecId()
  const transfer: string | null | undefined = config?.colorSpace?.transfer
  const { averagePacketRate } = await track.computePacketStats(FRAMES_FOR_RATE)
  const record = await configurationRecord(track)
  const codec = await track.getCodec()
  return {
    type: 'video',
    ...(await describeAny(track)),
    codecString: config?.codec,
    tag: layout.moov && typeof tag === 'string' ? tag : undefined,
    ...(config && videoFormatOf(config.codec, record)),
    width: await track.getDisplayWidth(),
    height: await track.getDisplayHeight(),
    frameRate: Math.round(averagePacketRate * 100) / 100 || undefined,
    hdr: transfer === 'pq' || transfer === 'hlg' ? transfer : undefined,
    dolbyVisionProfile: layout.dolbyVisionProfile,
    inBand: (codec === 'hevc' && record && lacksParameterSets(record)) || undefined,
    ...(codec === 'avc' &&
      record &&
      (await odditiesOfH264(track, record, extent).catch(unlessReadFailure))),
  }
}

export async function describeAudio(
  track: InputAudioTrack,
  extent: Extent,
  videoStart: number | undefined,
): Promise<AudioTrack> {
  const described = await describeAny(track)
  const isLayer2 = described.codec === 'mp3' && (await mpegLayerOf(track)) !== 3
  const codecString = isLayer2 ? undefined : (await track.getDecoderConfig())?.codec
  return {
    type: 'audio',
    ...described,
    codec: isLayer2 ? 'mp2' : described.codec,
    codecString,
    profile: AAC_PROFILES[codecString ?? ''],
    channels: await track.getNumberOfChannels(),
    sampleRate: await track.getSampleRate(),
    oddity: await oddityOfAudio(track, extent, videoStart).catch(unlessReadFailure),
  }
}

/** Writers leave the size for showing at that of the whole picture, so pixels keep their shape. */
export function cropped(video: VideoTrack, crop: Crop | undefined): VideoTrack {
  if (!crop) return video
  const { storedWidth, storedHeight, ...part } = crop
  const isStatedForPart =
    Math.abs((video.width / video.height) * (part.height / part.width) - 1) < 0.01
  const width = isStatedForPart ? part.width : Math.round((video.width * part.width) / storedWidth)
  const height = isStatedForPart
    ? part.height
    : Math.round((video.height * part.height) / storedHeight)
  return { ...video, width, height, crop: part }
}

async function describeAny(
  track: InputTrack,
): Promise<Pick<Track, 'id' | 'codec' | 'language' | 'name' | 'default'>> {
  return {
    id: track.id,
    codec: await codecNameOf(track),
    language: languageTag(await track.getLanguageCode()),
    name: (await track.getName()) || undefined,
    default: (await track.getDisposition()).default,
  }
}

/** A transport stream has no such record, so it is taken from the MP4 header that we would write. */
async function configurationRecord(track: InputVideoTrack): Promise<Buffer | undefined> {
  const codec = await track.getCodec()
  if (codec !== 'avc' && codec !== 'hevc') return undefined
  const { description } = (await track.getDecoderConfig()) ?? {}
  if (description instanceof Uint8Array) return Buffer.from(description)
  const entry = sampleEntryOf(boxAt(await copiedHeader(track), 'moov/trak'))
  return boxAt(visualExtensions(entry), codec === 'avc' ? 'avcC' : 'hvcC')
}

/** Containers label all three layers of MPEG audio alike, but browsers decode only the third. */
async function mpegLayerOf(track: InputAudioTrack): Promise<number> {
  const [, second] = (await new EncodedPacketSink(track).getFirstPacket())?.data ?? []
  return second === undefined ? 3 : 4 - ((second >> 1) & 3)
}
