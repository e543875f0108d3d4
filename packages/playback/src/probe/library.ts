import type { OpenHint, Source } from '@vs/range'
import { ParsedFile } from '../containers/parsed-file'
import { type ProgramOptions, Programs } from '../ffmpeg/programs'
import { Memo } from '../memo'
import { isReadFailure, type OpenFile, OpenFiles } from '../reading/open-files'
import { probeFile } from './probe-file'
import type { Probe } from './probe-types'

const REMEMBERED_PROBES = 2048
/** Each holds a file's index, which is some megabytes for a film. */
const REMEMBERED_INDEXES = 32

export interface ProbedFile extends OpenFile {
  readonly probe: Probe
}

/** Opens sources, and remembers what was learnt of each version. All else builds on it. */
export class Library {
  readonly programs: Programs
  readonly #files = new OpenFiles()
  readonly #probes = new Memo<Probe>(REMEMBERED_PROBES)
  readonly #parsed = new Memo<ParsedFile>(REMEMBERED_INDEXES)
  /** A playlist is mostly asked for right after the probe, and need not read the index again. */
  #lastProbed: { readonly key: string; readonly parsed: ParsedFile } | undefined

  constructor(options: ProgramOptions, closing: AbortSignal) {
    this.programs = new Programs(options, closing)
  }

  async use<Result>(
    source: Source,
    job: (file: ProbedFile) => Promise<Result>,
    hint?: OpenHint,
  ): Promise<Result> {
    const file = await this.#open(source, hint)
    try {
      return await job(file)
    } finally {
      await file.close()
    }
  }

  /** `parsed` stays the same object for as long as the version is remembered. */
  async withParsed<Result>(
    { key, reader }: ProbedFile,
    job: (parsed: ParsedFile) => Promise<Result>,
  ): Promise<Result> {
    const parsed = await this.#parsed.get(
      key,
      async () => this.#takeParsed(key) ?? new ParsedFile(reader),
    )
    try {
      return await job(parsed)
    } catch (error) {
      // The demuxer remembers a failed read as it does a good one.
      if (isReadFailure(error)) this.#parsed.forget(key)
      throw error
    }
  }

  async #open(source: Source, hint?: OpenHint): Promise<ProbedFile> {
    const file = await this.#files.open(source, hint)
    try {
      const probe = await this.#probes.get(file.key, () => this.#probe(file))
      return { ...file, probe }
    } catch (error) {
      await file.close()
      throw error
    }
  }

  async #probe(file: OpenFile): Promise<Probe> {
    const parsed = new ParsedFile(file.reader)
    const probe = await probeFile(file, parsed, this.programs)
    this.#lastProbed = { key: file.key, parsed }
    return probe
  }

  #takeParsed(key: string): ParsedFile | undefined {
    if (this.#lastProbed?.key !== key) return undefined
    const { parsed } = this.#lastProbed
    this.#lastProbed = undefined
    return parsed
  }
}
