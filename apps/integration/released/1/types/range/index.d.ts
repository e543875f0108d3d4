interface BodyEnding {
    readonly outcome: 'completed' | 'aborted' | 'failed';
    readonly bytes: number;
    readonly error?: unknown;
}
interface BodyStreamOptions {
    readonly length?: number;
    readonly signal?: AbortSignal;
    readonly idleTimeout?: number;
    readonly onEnd: (ending: BodyEnding) => void;
}
declare function bodyStream(chunks: AsyncIterator<Uint8Array>, options: BodyStreamOptions): ReadableStream<Uint8Array>;

interface ByteRange {
    readonly start: number;
    readonly end: number;
}
interface Source {
    readonly id: string;
    readonly local?: boolean;
    cacheKey?(): string | Promise<string>;
    open(hint?: OpenHint): Promise<Content>;
}
interface OpenHint {
    readonly start?: number;
    readonly end?: number;
    readonly signal?: AbortSignal;
}
interface ContentInfo {
    readonly size?: number;
    readonly etag?: string;
    readonly lastModified?: Date;
    readonly contentType?: string;
}
interface Content extends ContentInfo {
    readonly cacheStatus?: string;
    readonly storable?: boolean;
    readonly etagScope?: string;
    read(range: ByteRange, signal?: AbortSignal): AsyncIterable<Uint8Array>;
    spans?(range: ByteRange): AsyncIterable<FileSpan | Uint8Array>;
    close(): Promise<void>;
}
interface FileSpan {
    readonly fd: number;
    readonly position: number;
    readonly length: number;
    readonly verify?: () => Promise<void>;
}

declare function compareVersions(a: ContentInfo, b: ContentInfo): 'same' | 'different' | 'unknown';

declare function parseHttpDate(text: string | undefined, now: number): number | undefined;

interface RangeRequest {
    readonly method?: string;
    readonly headers: HeaderReader | HeaderRecord;
}
type HeaderReader = {
    get(name: string): string | null;
};
type HeaderRecord = Readonly<Record<string, string | readonly string[] | undefined>>;
declare function readHeader({ headers }: RangeRequest, name: string): string | undefined;

declare function openHint(request: RangeRequest): OpenHint;

type ParsedRange =
{
    readonly type: 'ranges';
    readonly ranges: readonly [ByteRange, ...ByteRange[]];
}
 | {
    readonly type: 'unsatisfiable';
}
 | {
    readonly type: 'malformed';
}
 | {
    readonly type: 'ignored';
};
declare function parseRange(header: string | null | undefined, size: number): ParsedRange;

type Part = Uint8Array | ByteRange;
declare function readParts(content: Content, parts: readonly Part[], signal?: AbortSignal): AsyncGenerator<Uint8Array, void>;

interface ResponsePlan {
    readonly status: 200 | 206 | 304 | 412 | 416;
    readonly headers: Record<string, string>;
    readonly parts: readonly Part[];
}
interface PlanOptions {
    readonly now?: Date;
}
declare function planResponse(request: RangeRequest, content: ContentInfo, options?: PlanOptions): ResponsePlan;

interface RangeResponseOptions extends Omit<ContentInfo, 'size'> {
    readonly headers?: Readonly<Record<string, string>>;
    readonly idleTimeout?: number;
}
type Body = Blob | ArrayBuffer | ArrayBufferView | Source;
declare function rangeResponse(request: Request, body: Body, options?: RangeResponseOptions): Promise<Response>;

/**
 * Why a source failed. Minor releases may add codes.
 *
 * - `not_found`: there is nothing to serve under that name.
 * - `unreadable`: it exists, but this process may not read it.
 * - `changed`: the version that was opened can no longer be read.
 * - `origin_denied`: another server refused our credentials.
 * - `origin_blocked`: the URL or address is one that may not be contacted.
 * - `origin_timeout`, `origin_failed`: another server was too slow, or failed in any other way.
 */
type SourceErrorCode = 'not_found' | 'unreadable' | 'changed' | 'origin_denied' | 'origin_blocked' | 'origin_timeout' | 'origin_failed';
declare class SourceError extends Error {
    readonly name = "SourceError";
    readonly code: SourceErrorCode;
    constructor(code: SourceErrorCode, message: string, options?: ErrorOptions);
    static is(error: unknown, code?: SourceErrorCode): error is SourceError;
}

export { type BodyEnding, type BodyStreamOptions, type ByteRange, type Content, type ContentInfo, type FileSpan, type OpenHint, type ParsedRange, type Part, type PlanOptions, type RangeRequest, type RangeResponseOptions, type ResponsePlan, type Source, SourceError, type SourceErrorCode, bodyStream, compareVersions, openHint, parseHttpDate, parseRange, planResponse, rangeResponse, readHeader, readParts };
