// What the docs' shorter samples take for granted.
declare const videos: import('@vs/core').VideoStream
declare const playback: import('@vs/playback').Playback
declare const routes: import('@vs/playback').Routes
declare const req: import('node:http').IncomingMessage
declare const res: import('node:http').ServerResponse
declare const request: Request
declare const credentials: import('@vs/drivers').S3Credentials
declare const id: string
declare const path: string
declare const root: string
declare const secret: string
declare const signedUrl: string
declare const url: string
declare const note: HTMLElement
declare const video: HTMLVideoElement
declare function findFilm(name: string): Promise<{ size: number; version: string } | undefined>

declare const createServer: typeof import('node:http').createServer
declare const express: typeof import('express')
declare const fastify: typeof import('fastify').default
declare const Hls: typeof import('hls.js').default
declare const VideoStream: typeof import('@vs/core').VideoStream
declare const findSidecars: typeof import('@vs/core').findSidecars
declare const fileSource: typeof import('@vs/drivers').fileSource
declare const s3Source: typeof import('@vs/drivers').s3Source
declare const sendVideo: typeof import('@vs/express-adapter').sendVideo
declare const videoStatic: typeof import('@vs/express-adapter').videoStatic
declare const fastifyVideo: typeof import('@vs/fastify-adapter').fastifyVideo
declare const SourceError: typeof import('@vs/range').SourceError
declare const matchSidecars: typeof import('@vs/subtitles/sidecars').matchSidecars
declare type Source = import('@vs/range').Source
