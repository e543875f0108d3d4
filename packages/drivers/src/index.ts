export { type FileSourceOptions, fileSource } from './file/file-source'
export { type MemorySourceOptions, memorySource } from './memory-source'
