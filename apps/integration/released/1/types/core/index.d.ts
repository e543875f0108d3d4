import { WrapOptions, DiskCacheOptions } from './../disk-cache/index.js';
export { WrapOptions } from './../disk-cache/index.js';
import { Source, OpenHint, Content, RangeRequest, FileSpan } from './../range/index.js';
export { ByteRange, Content, OpenHint, Source, SourceError } from './../range/index.js';
import { LimitedRequest, RateLimiterOptions } from './../ratelimit/index.js';
export { memoryStore, redisStore } from './../ratelimit/index.js';
import { Sidecar } from './../subtitles/sidecars/index.js';
export { Sidecar } from './../subtitles/sidecars/index.js';
import { Claims, TokensOptions, Secret, SignOptions, SignUrlOptions as SignUrlOptions$1, SignedUrl } from './../tokens/index.js';
export { Claims, Secret, SignedUrl } from './../tokens/index.js';
import { IncomingMessage, ServerResponse } from 'node:http';
import { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import { FileSourceOptions, HttpSourceOptions, S3SourceOptions } from './../drivers/index.js';
import { Stats } from 'node:fs';
import { ToVttOptions } from './../subtitles/index.js';
import { Socket } from 'node:net';

/** What went wrong, as `error.code` and a problem document tell it. Minor releases may add codes. */
type StreamErrorCode = 'video_not_found' | 'video_unreadable' | 'video_changed' | 'subtitle_invalid' | 'access_denied' | 'token_invalid' | 'token_expired' | 'rate_limit_exceeded' | 'limiter_failed' | 'method_not_allowed' | 'request_aborted' | 'origin_failed' | 'origin_denied' | 'origin_blocked' | 'origin_timeout' | 'cache_failed' | 'invalid_config' | 'internal_error';
interface StreamErrorOptions extends ErrorOptions {
    readonly headers?: Record<string, string>;
}
declare class StreamError extends Error {
    readonly name: string;
    readonly code: StreamErrorCode;
    readonly status: number;
    readonly headers: Readonly<Record<string, string>>;
    constructor(code: StreamErrorCode, message?: string, options?: StreamErrorOptions);
    redacted(): this;
}
declare class VideoNotFoundError extends StreamError {
    readonly name = "VideoNotFoundError";
    constructor(message?: string, options?: ErrorOptions);
}
declare class InvalidConfigError extends StreamError {
    readonly name = "InvalidConfigError";
    constructor(message: string, options?: ErrorOptions);
}
declare class InvalidTokenError extends StreamError {
    readonly name = "InvalidTokenError";
    constructor(message?: string, options?: StreamErrorOptions);
}
declare class TokenExpiredError extends StreamError {
    readonly name = "TokenExpiredError";
    constructor(message?: string, options?: StreamErrorOptions);
}
declare class RateLimitExceededError extends StreamError {
    readonly name = "RateLimitExceededError";
    readonly retryAfter: number;
    constructor(message: string, options: StreamErrorOptions & {
        readonly retryAfter: number;
    });
}
declare class OriginError extends StreamError {
    readonly name = "OriginError";
}
declare class CacheError extends StreamError {
    readonly name = "CacheError";
    constructor(message?: string, options?: ErrorOptions);
}

interface SubtitleTrack {
    readonly kind: 'subtitles' | 'captions';
    readonly src: string;
    readonly srclang: string;
    readonly label: string;
}
type GivenTrack = Partial<SubtitleTrack> & Pick<SubtitleTrack, 'src'>;
type SubtitleTracks = Readonly<Record<string, string | URL>> | readonly GivenTrack[];

interface StreamEvent {
    readonly id: string;
    readonly source: string;
    readonly client: string | undefined;
    readonly subtitles?: readonly SubtitleTrack[];
}
type StreamOutcome = 'completed' | 'aborted' | 'failed';
/** What each event carries, by its name. Minor releases may add events and fields. */
interface StreamEvents {
    beforeStream: StreamEvent;
    afterStream: StreamEvent & {
        readonly status: number;
        readonly bytesSent: number;
        readonly duration: number;
        readonly outcome: StreamOutcome;
    };
    onCacheHit: StreamEvent;
    onCacheMiss: StreamEvent;
    onCacheExpired: StreamEvent;
    onError: StreamEvent & {
        readonly error: StreamError;
    };
}
type StreamEventName = keyof StreamEvents;
type StreamListener<Name extends StreamEventName> = (event: StreamEvents[Name]) => unknown;

interface Endpoint extends Source {
    readonly methods?: readonly string[];
    readonly viewing?: Pick<LimitedRequest, 'videoId' | 'part'>;
    open(hint?: OpenHint): Promise<Content | Reply>;
}
interface Reply extends Content {
    readonly reply: {
        readonly status: number;
        readonly headers?: Readonly<Record<string, string>>;
    };
}

type TrustProxy = boolean | number | string | readonly string[];

type NodeRequest = IncomingMessage | Http2ServerRequest;
type NodeResponse = ServerResponse | Http2ServerResponse;
type FrameworkResponse = NodeResponse | {
    readonly raw: NodeResponse;
    getHeader(name: string): unknown;
};
interface StreamRequest extends RangeRequest {
    readonly url?: string;
    readonly ip?: string;
    readonly signal?: AbortSignal;
}

type SetHeaders<Res = NodeResponse> = (res: Res, path: string, stat: Stats | undefined) => void;

interface RateLimitOptions extends RateLimiterOptions {
    readonly enabled?: boolean;
    readonly ip?: string | null;
    readonly key?: string | null | ((request: StreamRequest, claims?: Claims) => string | undefined);
    readonly videoId?: string;
    readonly part?: LimitedRequest['part'];
}

type AuthOptions = TokensOptions;
interface WithTokenOptions {
    readonly token?: string | null;
    readonly secret?: Secret;
    readonly videoId?: string;
    readonly ip?: string | null;
}

interface ZeroCopy {
    sendFile(socket: Socket, span: FileSpan): Promise<number | undefined>;
}

interface VideoStreamOptions {
    readonly bufferSize?: number;
    readonly defaultContentType?: string;
    readonly idleTimeout?: number;
    readonly events?: boolean;
    readonly cache?: boolean | CacheOptions;
    readonly cacheHandler?: CacheHandler;
    readonly auth?: AuthOptions;
    readonly rateLimit?: boolean | RateLimitOptions;
    readonly trustProxy?: TrustProxy;
    readonly zeroCopy?: ZeroCopy;
}

interface CacheOptions extends DiskCacheOptions, Pick<WrapOptions, 'fresh' | 'key'> {
    readonly enabled?: boolean;
}
interface CacheHandler {
    wrap(source: Source, options: WrapOptions): Source;
}

type OffloadOptions =
{
    readonly header: 'X-Sendfile';
}
 | {
    readonly header: 'X-Accel-Redirect';
    readonly location: string;
    readonly root?: string;
};

interface WithSecret {
    readonly secret?: Secret;
}
interface GenerateTokenOptions extends SignOptions, WithSecret {
}
interface SignUrlOptions extends SignUrlOptions$1, WithSecret {
}

interface PreparedResponse {
    readonly source: string;
    readonly status: number;
    readonly headers: Record<string, string>;
    readonly body: ReadableStream<Uint8Array> | null;
    output(res: NodeResponse): Promise<void>;
    cancel(): Promise<void>;
}

interface StreamChain {
    contentType(type: string): StreamChain;
    buffer(size: number): StreamChain;
    cacheControl(value: string): StreamChain;
    download(name?: string): StreamChain;
    cache(options?: CacheOptions): StreamChain;
    withToken(options?: WithTokenOptions): StreamChain;
    rateLimit(options?: RateLimitOptions): StreamChain;
    subtitles(tracks: SubtitleTracks): StreamChain;
    readonly tracks: readonly SubtitleTrack[];
    offload(options: OffloadOptions): StreamChain;
    on<Name extends StreamEventName>(event: Name, listener: StreamListener<Name>): StreamChain;
    output(req: NodeRequest, res: NodeResponse): Promise<void>;
    stream(request: StreamRequest): Promise<Response>;
    prepare(request: StreamRequest, res?: FrameworkResponse): Promise<PreparedResponse>;
}

type LocalOptions = FileSourceOptions;
type RemoteOptions = HttpSourceOptions;

interface SubtitleOptions extends ToVttOptions, LocalOptions {
    readonly maxBytes?: number;
}

type S3Options = Omit<S3SourceOptions, 'bucket' | 'key'>;
interface MountOptions<Res = NodeResponse> {
    readonly prefix?: string;
    readonly token?: boolean | Pick<WithTokenOptions, 'secret'>;
    readonly rateLimit?: boolean | RateLimitOptions;
    readonly cache?: boolean | CacheOptions;
    readonly subtitles?: boolean | Pick<SubtitleOptions, 'maxBytes'>;
    readonly maxAge?: number | string;
    readonly immutable?: boolean;
    readonly setHeaders?: SetHeaders<Res>;
    readonly dotfiles?: boolean | 'allow' | 'deny' | 'ignore';
    readonly followLinksOut?: boolean;
    readonly remote?: RemoteOptions;
    readonly s3?: S3Options;
}

interface Mount {
    readonly id: string;
    covers(url: string): boolean;
    chainFor(url: string): StreamChain;
    output(req: NodeRequest, res: NodeResponse): Promise<void>;
    stream(request: StreamRequest): Promise<Response>;
}

interface EnvSources {
    readonly env?: Readonly<Record<string, string | undefined>>;
    readonly file?: string | false;
    readonly defaults?: Readonly<Record<string, string>>;
}
interface EnvOptions extends VideoStreamOptions {
    readonly cache: CacheOptions & {
        readonly enabled: boolean;
    };
    readonly rateLimit: RateLimitOptions & {
        readonly enabled: boolean;
    };
}
declare function optionsFromEnv(sources?: EnvSources): EnvOptions;

declare function parseSize(text: string): number | undefined;

declare function findSidecars(videoPath: string): Promise<Sidecar[]>;

declare class VideoStream {
    #private;
    static generateToken(options: GenerateTokenOptions): string;
    static fromEnv(overrides?: VideoStreamOptions): VideoStream;
    constructor(options?: VideoStreamOptions);
    local(path: string, options?: LocalOptions): StreamChain;
    remote(url: string | URL, options?: RemoteOptions): StreamChain;
    source(source: Source | Endpoint): StreamChain;
    subtitle(pathOrSource: string | Source, options?: SubtitleOptions): StreamChain;
    mount(folderOrOrigin: string | URL, options?: MountOptions): Mount;
    generateToken(options: GenerateTokenOptions): string;
    signUrl(url: string | URL, options: SignUrlOptions): SignedUrl;
    on<Name extends StreamEventName>(event: Name, listener: StreamListener<Name>): this;
    off<Name extends StreamEventName>(event: Name, listener: StreamListener<Name>): this;
    close(): Promise<void>;
}

export { type AuthOptions, CacheError, type CacheHandler, type CacheOptions, type Endpoint, type EnvOptions, type EnvSources, type GenerateTokenOptions, InvalidConfigError, InvalidTokenError, type LocalOptions, type Mount, type MountOptions, type NodeRequest, type NodeResponse, type OffloadOptions, OriginError, type PreparedResponse, RateLimitExceededError, type RateLimitOptions, type RemoteOptions, type Reply, type SignUrlOptions, type StreamChain, StreamError, type StreamErrorCode, type StreamErrorOptions, type StreamEvent, type StreamEventName, type StreamEvents, type StreamListener, type StreamOutcome, type StreamRequest, type SubtitleOptions, type SubtitleTrack, type SubtitleTracks, TokenExpiredError, VideoNotFoundError, VideoStream, type VideoStreamOptions, type WithTokenOptions, findSidecars, optionsFromEnv, parseSize };
