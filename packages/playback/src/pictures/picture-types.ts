import type { Picture } from '../picture'

/** One image that holds the thumbnails of a seek bar. */
export interface Sprite extends Picture {
  /** WebVTT whose cues name each tile as `<url>#xywh=x,y,width,height`. */
  readonly vtt: string
}

/** The options of `poster` and `preview`. */
export interface PictureOptions {
  /** In pixels, and never more than the video has. Default: 640 for a poster and 320 for a preview. */
  readonly width?: number
  /** Kills ffmpeg. */
  readonly signal?: AbortSignal
}

/** The options of `sprite`. */
export interface SpriteOptions extends PictureOptions {
  /** Of one tile. Default: 160. */
  readonly width?: number
  /** Where the WebVTT says that the image is, relative to itself. Default: `sprite.jpg`. */
  readonly url?: string
}
