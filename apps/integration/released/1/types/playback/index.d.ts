import { Source, VideoStream, WithTokenOptions, RateLimitOptions, StreamChain, StreamRequest } from './../core/index.js';
import { IncomingMessage, ServerResponse } from 'node:http';

type Eventually<Value> = Value | Promise<Value>;
interface Access {
    readonly id: string;
    readonly action: 'watch' | 'prewarm';
    readonly token: string | undefined;
}
interface RoutesOptions<Request> {
    readonly source: (id: string) => Eventually<Source | undefined>;
    readonly videos?: VideoStream;
    readonly prefix?: string;
    readonly token?: boolean | Pick<WithTokenOptions, 'secret'>;
    readonly rateLimit?: boolean | RateLimitOptions;
    readonly authorize?: (request: Request, access: Access) => Eventually<boolean | undefined>;
}

interface ProgramOptions {
    readonly ffmpeg?: string | false;
    readonly ffprobe?: string | false;
    readonly timeout?: number;
}

interface Probe {
    readonly container: string;
    readonly size: number;
    readonly duration: number;
    readonly startTime: number;
    readonly tracks: readonly Track[];
    readonly tags: Tags;
    readonly coverArt?: {
        readonly contentType: string;
        readonly size: number;
    };
    readonly indexed: boolean;
    readonly moov?: 'start' | 'end';
    readonly encrypted?: boolean;
    readonly damage?: 'truncated' | 'unreadable';
}
interface Tags {
    readonly title?: string;
    readonly artist?: string;
    readonly album?: string;
    readonly trackNumber?: number;
}
type Track = VideoTrack | AudioTrack | SubtitleTrack;
interface AnyTrack {
    readonly id: number;
    readonly codec: string;
    readonly language?: string;
    readonly name?: string;
    readonly default: boolean;
}
interface VideoTrack extends AnyTrack {
    readonly type: 'video';
    readonly codecString?: string;
    readonly tag?: string;
    readonly profile?: string;
    readonly level?: number;
    readonly bitDepth?: number;
    readonly chroma?: Chroma;
    readonly width: number;
    readonly height: number;
    readonly frameRate?: number;
    readonly hdr?: 'pq' | 'hlg';
    readonly dolbyVisionProfile?: number;
}
type Chroma = '4:0:0' | '4:2:0' | '4:2:2' | '4:4:4';
interface AudioTrack extends AnyTrack {
    readonly type: 'audio';
    readonly codecString?: string;
    readonly profile?: string;
    readonly channels?: number;
    readonly sampleRate?: number;
}
interface SubtitleTrack extends AnyTrack {
    readonly type: 'subtitle';
    readonly forced: boolean;
    readonly text: boolean;
}

interface DeviceProfile {
    readonly name: string;
    readonly video: Readonly<Record<string, VideoLimits>>;
    readonly audio?: Readonly<Record<string, AudioLimits>>;
    readonly containers: Readonly<Record<string, readonly string[]>>;
    readonly hls: readonly string[];
    readonly needsHvc1?: boolean;
    readonly choosesAudio?: boolean;
}
interface VideoLimits {
    readonly maxBitDepth?: number;
    readonly chroma?: readonly Chroma[];
    readonly maxLevel?: number;
}
interface AudioLimits {
    readonly maxChannels?: number;
    readonly maxSampleRate?: number;
}
/** The built-in profiles. Later releases may add some. */
type DeviceName = 'chrome' | 'firefox' | 'safari' | 'ios' | 'appletv' | 'android' | 'chromecast';
declare const devices: Readonly<Record<DeviceName, DeviceProfile>>;

declare const CONTRACT_VERSION = 1;
type Prediction = Direct | Adaptive | NotPlayable;
interface AnyPrediction {
    readonly contractVersion: typeof CONTRACT_VERSION;
    readonly device: string;
}
interface Direct extends AnyPrediction {
    readonly state: 'direct';
}
interface Adaptive extends AnyPrediction {
    readonly state: 'adaptive';
    readonly steps: readonly Step[];
}
interface NotPlayable extends AnyPrediction {
    readonly state: 'not_playable';
    readonly reasons: readonly Reason[];
}
/** What is done to a file on its way out. `track` is a track's id. Later releases may add actions. */
type Step = {
    readonly action: 'remux';
    readonly from: string;
    readonly to: 'fmp4';
} | {
    readonly action: 'retag';
    readonly track: number;
    readonly to: 'hvc1';
} | {
    readonly action: 'convert_audio';
    readonly track: number;
    readonly from: string;
    readonly to: 'aac';
};
/** Why a file does not play. Later releases may add codes. */
type ReasonCode = 'file_damaged' | 'file_encrypted' | 'no_media' | 'container_unsupported' | 'video_codec_unsupported'
 | 'video_format_unsupported' | 'audio_codec_unsupported' | 'ffmpeg_missing';
interface Reason {
    readonly code: ReasonCode;
    readonly track?: {
        readonly id: number;
        readonly type: string;
        readonly codec: string;
    };
    readonly message: string;
    readonly remedy: string;
}

interface PrewarmOptions {
    readonly path?: string;
    readonly maxDisk?: number;
    readonly concurrency?: number;
}
interface PrewarmStatus {
    readonly contractVersion: typeof CONTRACT_VERSION;
    readonly device: string;
    readonly state: 'none' | 'not_needed' | 'queued' | 'running' | 'ready' | 'failed';
    readonly progress: number;
    readonly size?: number;
    readonly error?: string;
}
interface PrewarmUsage {
    readonly jobs: readonly (PrewarmStatus & {
        readonly source: string;
        readonly cause?: unknown;
    })[];
    readonly files: number;
    readonly bytes: number;
    readonly maxDisk: number;
}

type Middleware = (req: IncomingMessage & {
    readonly ip?: string;
}, res: ServerResponse, next: (error?: unknown) => void) => void;
type Plugin = (app: unknown) => Promise<void>;

type NodeArguments = Parameters<StreamChain['output']>;
interface Routes {
    readonly express: Middleware;
    readonly fastify: Plugin;
    covers(url: string): boolean;
    output(req: NodeArguments[0], res: NodeArguments[1]): Promise<void>;
    stream(request: StreamRequest): Promise<Response>;
}

interface Picture {
    readonly bytes: Buffer;
    readonly contentType: string;
}
interface Sprite extends Picture {
    readonly vtt: string;
}
interface PictureOptions {
    readonly width?: number;
    readonly signal?: AbortSignal;
}
interface SpriteOptions extends PictureOptions {
    readonly width?: number;
    readonly url?: string;
}

interface PlaybackOptions extends ProgramOptions {
    readonly devices?: readonly DeviceProfile[];
    readonly prewarm?: PrewarmOptions;
}

type Media = Source | string;
type Device = string | DeviceProfile;
declare class Playback {
    #private;
    constructor(options?: PlaybackOptions);
    hasFfmpeg(): Promise<boolean>;
    probe(media: Media): Promise<Probe>;
    predict(media: Media, device: Device): Promise<Prediction>;
    coverArt(media: Media): Promise<Picture | undefined>;
    subtitles(media: Media, trackId: number): Promise<string>;
    poster(media: Media, options?: PictureOptions): Promise<Picture>;
    preview(media: Media, options?: PictureOptions): Promise<Picture>;
    sprite(media: Media, options?: SpriteOptions): Promise<Sprite>;
    prewarm(media: Media, device: Device, options?: {
        readonly wait?: boolean;
    }): Promise<PrewarmStatus | NotPlayable>;
    prewarmStatus(media: Media, device: Device): Promise<PrewarmStatus>;
    cancelPrewarm(media: Media, device: Device): Promise<PrewarmStatus>;
    prewarmUsage(): Promise<PrewarmUsage>;
    routes<Request = StreamRequest>(options: RoutesOptions<Request>): Routes;
    close(): Promise<void>;
}

/** Why a method failed. Later releases may add codes. */
type PlaybackErrorCode = 'ffmpeg_missing' | 'ffmpeg_failed' | 'ffmpeg_timeout'
 | 'no_picture'
 | 'no_such_track'
 | 'size_unknown'
 | 'over_budget';
declare class PlaybackError extends Error {
    readonly name = "PlaybackError";
    readonly code: PlaybackErrorCode;
    constructor(code: PlaybackErrorCode, message: string, options?: ErrorOptions);
}

declare function guessDevice(userAgent: string | null | undefined): DeviceName;

interface PredictOptions {
    readonly ffmpeg?: boolean;
}
declare function predict(probe: Probe, device: DeviceName | DeviceProfile, options?: PredictOptions): Prediction;

export { type Access, type Adaptive, type AudioLimits, type AudioTrack, CONTRACT_VERSION, type Chroma, type Device, type DeviceName, type DeviceProfile, type Direct, type Media, type NotPlayable, type Picture, type PictureOptions, Playback, PlaybackError, type PlaybackErrorCode, type PlaybackOptions, type PredictOptions, type Prediction, type PrewarmOptions, type PrewarmStatus, type PrewarmUsage, type Probe, type Reason, type ReasonCode, type Routes, type RoutesOptions, type Sprite, type SpriteOptions, type Step, type SubtitleTrack, type Tags, type Track, type VideoLimits, type VideoTrack, devices, guessDevice, predict };
