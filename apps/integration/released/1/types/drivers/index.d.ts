import { Source, ContentInfo } from './../range/index.js';
import { Readable } from 'node:stream';

interface FileSourceOptions {
    readonly root?: string;
    readonly dotfiles?: boolean;
    readonly followLinksOut?: boolean;
}
declare function fileSource(path: string, options?: FileSourceOptions): Source;

interface GridFsBucket {
    find(filter: object, options: object): {
        toArray(): Promise<FileDocument[]>;
    };
    openDownloadStream(id: unknown, options: {
        start: number;
        end: number;
    }): Readable & {
        abort(): Promise<void>;
    };
}
type GridFsFile = {
    readonly id: unknown;
} | {
    readonly filename: string;
};
interface FileDocument {
    readonly _id: unknown;
    readonly length: number;
    readonly filename: string;
    readonly uploadDate: Date;
    readonly contentType?: string;
    readonly metadata?: {
        readonly contentType?: unknown;
    };
}
declare function gridFsSource(bucket: GridFsBucket, file: GridFsFile): Source;

interface ConnectionOptions {
    readonly timeout?: number;
    readonly retries?: number;
    readonly dispatcher?: {
        request(options: never): Promise<unknown>;
    };
}
interface NetworkPolicy {
    readonly allowHosts?: readonly string[];
    readonly allowPrivateNetwork?: boolean;
}

interface HttpSourceOptions extends ConnectionOptions, NetworkPolicy {
    readonly headers?: Readonly<Record<string, string>>;
    readonly ignoreEtag?: boolean;
}
declare function httpSource(address: string | URL, options?: HttpSourceOptions): Source;

interface MemorySourceOptions extends Omit<ContentInfo, 'size'> {
    readonly id?: string;
}
declare function memorySource(bytes: Uint8Array, options?: MemorySourceOptions): Source;

interface S3Credentials {
    readonly accessKeyId: string;
    readonly secretAccessKey: string;
    readonly sessionToken?: string;
}
interface S3SourceOptions extends ConnectionOptions {
    readonly bucket: string;
    readonly key: string;
    readonly region?: string;
    readonly endpoint?: string;
    readonly credentials?: S3Credentials | (() => S3Credentials | Promise<S3Credentials>);
    readonly pathStyle?: boolean;
}
declare function s3Source(options: S3SourceOptions): Source;

export { type FileSourceOptions, type GridFsBucket, type GridFsFile, type HttpSourceOptions, type MemorySourceOptions, type S3Credentials, type S3SourceOptions, fileSource, gridFsSource, httpSource, memorySource, s3Source };
