import { VideoStream, StreamChain, MountOptions } from './../core/index.js';
import { RawReplyDefaultExpression, LogLevel, FastifyPluginAsync } from 'fastify';

declare namespace augments_fastify {
    interface FastifyInstance {
        readonly videos: VideoStream;
    }
    interface FastifyReply {
        sendVideo(chain: StreamChain): this;
    }
}
interface FastifyVideoOptions extends MountOptions<RawReplyDefaultExpression> {
    readonly root?: string | URL;
    readonly videos?: VideoStream;
    readonly logLevel?: LogLevel;
}
declare const fastifyVideo: FastifyPluginAsync<FastifyVideoOptions>;

export { type FastifyVideoOptions, fastifyVideo };
