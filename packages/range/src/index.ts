export { type BodyEnding, type BodyStreamOptions, bodyStream } from './body-stream'
export { compareVersions } from './compare-versions'
export { parseHttpDate } from './http-date'
export { openHint } from './open-hint'
export { type ParsedRange, parseRange } from './parse-range'
export { type Part, readParts } from './parts'
export { type PlanOptions, planResponse, type ResponsePlan } from './plan-response'
export { type RangeResponseOptions, rangeResponse } from './range-response'
export { type RangeRequest, readHeader } from './request'
export type {
  ByteRange,
  Content,
  ContentInfo,
  FileSpan,
  Freshness,
  OpenHint,
  Source,
} from './source'
export { SourceError, type SourceErrorCode } from './source-error'
