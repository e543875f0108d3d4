export { sendVideo } from './send-video'
export { type VideoMiddleware, type VideoStaticOptions, videoStatic } from './video-static'
