import { Socket } from 'node:net';

interface FileSpan {
    readonly fd: number;
    readonly position: number;
    readonly length: number;
}
interface ZeroCopy {
    sendFile(socket: Socket, span: FileSpan): Promise<number | undefined>;
}

declare const zeroCopy: ZeroCopy | undefined;

export { type ZeroCopy, zeroCopy };
