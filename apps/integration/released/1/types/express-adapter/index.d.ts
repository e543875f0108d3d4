import { StreamChain, VideoStream, MountOptions } from './../core/index.js';
import { Response, RequestHandler } from 'express';

declare function sendVideo(res: Response, chain: StreamChain): Promise<void>;

interface VideoStaticOptions extends MountOptions<Response> {
    readonly videos?: VideoStream;
    readonly fallthrough?: boolean;
}
interface VideoMiddleware extends RequestHandler {
    readonly videos: VideoStream;
}
declare function videoStatic(folderOrOrigin: string | URL, { videos, fallthrough, ...options }?: VideoStaticOptions): VideoMiddleware;

export { type VideoMiddleware, type VideoStaticOptions, sendVideo, videoStatic };
