interface RangedBytes {
    readonly size?: number;
    read(range: {
        start: number;
        end: number;
    }): AsyncIterable<Uint8Array> | Promise<Uint8Array>;
}
declare function movieHash(video: Blob | RangedBytes): Promise<string>;

/**
 * - `doubtful_encoding`: another code page fits almost as well as the one that was chosen.
 * - `invalid_bytes`: a line has bytes that its encoding does not allow.
 * - `assumed_fps`: the file counts in frames, and states no frame rate.
 * - `mended`: the file breaks its format here, and was read as it was probably meant.
 * - `skipped`: text is left out, since it is cut off or has no time at which to be shown.
 * - `other_languages`: the file holds several languages, and one was chosen.
 * - `more_warnings`: counts the warnings after the first 100.
 *
 * Minor releases may add codes.
 */
type SubtitleWarningCode = 'doubtful_encoding' | 'invalid_bytes' | 'assumed_fps' | 'mended' | 'skipped' | 'other_languages' | 'more_warnings';
interface SubtitleWarning {
    readonly code: SubtitleWarningCode;
    readonly line: number;
    readonly message: string;
}

type SubtitleInput = Uint8Array | ArrayBuffer | string;
/** `ass` includes SSA, and `ttml` DFXP and the text profile of IMSC. Minor releases may add formats. */
type SubtitleFormat = 'srt' | 'vtt' | 'ass' | 'ttml' | 'sbv' | 'subviewer' | 'microdvd' | 'sami';
interface Cue {
    readonly start: number;
    readonly end: number;
    readonly text: string;
    readonly id?: string;
    readonly settings?: string;
}
interface Track {
    readonly cues: readonly Cue[];
    readonly headers?: readonly string[];
    readonly regions?: readonly string[];
    readonly styles?: readonly string[];
}
interface ParsedTrack extends Track {
    readonly format: SubtitleFormat;
    readonly encoding: string | undefined;
    readonly warnings: readonly SubtitleWarning[];
}

interface ParseOptions {
    readonly encoding?: string;
    readonly language?: string;
    readonly fps?: number;
    readonly maxBytes?: number;
}
declare function parse(input: SubtitleInput, options?: ParseOptions): ParsedTrack;

interface RetimeOptions {
    readonly shift?: number;
    readonly convertFps?: {
        readonly from: number;
        readonly to: number;
    };
}
declare function retime<T extends Track>(track: T, options: RetimeOptions): T;

/**
 * - `too_large`: the input, its XML elements or its cues are more than `maxBytes` allows.
 * - `too_deep`: XML is nested more than 100 elements deep.
 * - `picture_subtitles`: the subtitles are pictures, as in VobSub and PGS, and need OCR.
 * - `unsupported_format`: text subtitles in a format that is recognised but not read.
 * - `not_subtitles`: some other kind of file.
 * - `no_cues`: a known format, but nothing in it can be shown.
 *
 * Minor releases may add codes.
 */
type SubtitleErrorCode = 'too_large' | 'too_deep' | 'picture_subtitles' | 'unsupported_format' | 'not_subtitles' | 'no_cues';
declare class SubtitleError extends Error {
    readonly name = "SubtitleError";
    readonly code: SubtitleErrorCode;
    constructor(code: SubtitleErrorCode, message: string, options?: ErrorOptions);
}

interface ToVttOptions extends ParseOptions, RetimeOptions {
}
declare function toVtt(input: SubtitleInput, options?: ToVttOptions): string;

declare function writeSrt(track: Track): string;

declare function writeVtt(track: Track): string;

export { type Cue, type ParseOptions, type ParsedTrack, type RangedBytes, type RetimeOptions, SubtitleError, type SubtitleErrorCode, type SubtitleFormat, type SubtitleInput, type SubtitleWarning, type SubtitleWarningCode, type ToVttOptions, type Track, movieHash, parse, retime, toVtt, writeSrt, writeVtt };
