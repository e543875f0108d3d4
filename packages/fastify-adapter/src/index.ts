export { type FastifyVideoOptions, fastifyVideo } from './plugin'
