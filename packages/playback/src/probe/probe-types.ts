/** What a file holds. It is plain JSON. */
export interface Probe {
  /**
   * `mp4`, `mov`, `mkv`, `webm`, `ts`, `mp3`, `flac`, `ogg`, `wav` or `aac`; a name such as `avi`
   * for those that need ffprobe; or `unknown`.
   */
  readonly container: string
  /** In bytes. */
  readonly size: number
  /** In seconds. Zero where it cannot be told. */
  readonly duration: number
  /** The time of the first frame, in seconds. */
  readonly startTime: number
  /** When the video begins, if that is not with the film: later, or before a start that an edit list has cut off. */
  readonly videoStart?: number
  /** Cover art is no track. */
  readonly tracks: readonly Track[]
  readonly tags: Tags
  /** Present when `coverArt()` has a picture to give. */
  readonly coverArt?: { readonly contentType: string; readonly size: number }
  /** Whether the file says where its key frames are. */
  readonly indexed: boolean
  /** For MP4 and MOV: whether the index comes before the media ("fast start") or after it. */
  readonly moov?: 'start' | 'end'
  /** An MP4, MKV or the like that only ffmpeg can take apart, as one whose tracks are compressed. */
  readonly opaque?: boolean
  /** Matroska whose first frames have times below zero, at which Chromium gives up. */
  readonly negativeTimes?: boolean
  /** Whether it has DRM. */
  readonly encrypted?: boolean
  /** Present if it ends too early, or cannot be parsed. The other fields may then be incomplete. */
  readonly damage?: 'truncated' | 'unreadable'
}

/** What the file says of itself, as music files do. */
export interface Tags {
  readonly title?: string
  readonly artist?: string
  readonly album?: string
  readonly trackNumber?: number
}

/** One stream of a file, told apart by `type`. */
export type Track = VideoTrack | AudioTrack | SubtitleTrack

interface AnyTrack {
  /** From 1, and unique in the file. */
  readonly id: number
  /** As ffprobe names it, such as `h264`, `hevc`, `aac`, `ac3` or `subrip`; or `unknown`. */
  readonly codec: string
  /** A BCP 47 tag. */
  readonly language?: string
  readonly name?: string
  /** Whether the file marks it as one to play unless another is chosen. */
  readonly default: boolean
}

/** A video stream. What its codec does not state is left out. */
export interface VideoTrack extends AnyTrack {
  readonly type: 'video'
  /** As in RFC 6381, such as `avc1.64001f`. */
  readonly codecString?: string
  /** How MP4 or MOV labels the codec, such as `hvc1` or `hev1`. */
  readonly tag?: string
  /** Such as `High` or `Main 10`. */
  readonly profile?: string
  /** Such as 4.1. */
  readonly level?: number
  readonly bitDepth?: number
  readonly chroma?: Chroma
  /** As shown: after rotation, and in square pixels. */
  readonly width: number
  readonly height: number
  /** The average at the start of the file. */
  readonly frameRate?: number
  readonly hdr?: 'pq' | 'hlg'
  readonly dolbyVisionProfile?: number
  /** For H.264: its frames are pairs of fields. */
  readonly interlaced?: boolean
  /** For H.264: frames after a key frame may refer to some before it. */
  readonly openGop?: boolean
  /** For HEVC: its parameter sets are only in its frames. */
  readonly inBand?: boolean
  /** The part of the stored picture that Matroska says to show, in stored pixels. */
  readonly crop?: {
    readonly left: number
    readonly top: number
    readonly width: number
    readonly height: number
  }
}

/** How the colour of a picture is subsampled. */
export type Chroma = '4:0:0' | '4:2:0' | '4:2:2' | '4:4:4'

/** An audio stream. What its codec does not state is left out. */
export interface AudioTrack extends AnyTrack {
  readonly type: 'audio'
  /** As in RFC 6381, such as `mp4a.40.2`. */
  readonly codecString?: string
  /** For AAC, such as `LC` or `HE-AAC`. */
  readonly profile?: string
  readonly channels?: number
  /** In hertz. */
  readonly sampleRate?: number
  /** What keeps a plain copy from playing right, as far as the start of the file and a few samples show. */
  readonly oddity?: 'custom_layout' | 'format_changes' | 'gaps' | 'late_start' | 'private_stream'
}

/** Subtitles that are stored inside the file. */
export interface SubtitleTrack extends AnyTrack {
  readonly type: 'subtitle'
  readonly forced: boolean
  /** Whether it can be had as WebVTT. Subtitles that are pictures cannot. */
  readonly text: boolean
}
