import type { Content, OpenHint, Source } from '@vs/range'
import { ParsedFile } from '../containers/parsed-file'
import { type ProgramOptions, Programs } from '../ffmpeg/programs'
import { Memo } from '../memo'
import { findPatches } from '../mending/find-patches'
import { type Patch, patched } from '../mending/patch'
import { isReadFailure, type OpenFile, OpenFiles } from '../reading/open-files'
import { Ffprobe, type Report } from './ffprobe'
import { probeFile } from './probe-file'
import type { Probe } from './probe-types'

const REMEMBERED_PROBES = 2048
const REMEMBERED_REPORTS = 256
/** Each holds a file's index, which is some megabytes for a film. */
const REMEMBERED_INDEXES = 32

/** Its `content` and `reader` give the file as it is after mending. */
export interface ProbedFile extends OpenFile {
  /** The file's own bytes, which alone may be sent as the file. */
  readonly original: Content
  readonly probe: Probe
}

interface Findings {
  readonly probe: Probe
  readonly patches: readonly Patch[]
}

/** Opens sources, and remembers what was learnt of each version. All else builds on it. */
export class Library {
  readonly programs: Programs
  readonly #files = new OpenFiles()
  readonly #probes = new Memo<Findings>(REMEMBERED_PROBES)
  readonly #reports = new Memo<Report | undefined>(REMEMBERED_REPORTS)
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

  /** What ffprobe says of the file. Undefined without ffprobe. */
  report({ key, content }: ProbedFile): Promise<Report | undefined> {
    return this.#reports.get(key, () => new Ffprobe(content, this.programs).report())
  }

  async #open(source: Source, hint?: OpenHint): Promise<ProbedFile> {
    const file = await this.#files.open(source, hint)
    try {
      const { probe, patches } = await this.#probes.get(file.key, () => this.#probe(file))
      return { ...file, ...mended(file, patches), original: file.content, probe }
    } catch (error) {
      await file.close()
      throw error
    }
  }

  async #probe(file: OpenFile): Promise<Findings> {
    const patches = await findPatches((found) => mended(file, found).reader)
    const { content, reader } = mended(file, patches)
    const parsed = new ParsedFile(reader)
    const probe = await probeFile(reader, parsed, new Ffprobe(content, this.programs))
    this.#lastProbed = { key: file.key, parsed }
    return { probe, patches }
  }

  #takeParsed(key: string): ParsedFile | undefined {
    if (this.#lastProbed?.key !== key) return undefined
    const { parsed } = this.#lastProbed
    this.#lastProbed = undefined
    return parsed
  }
}

function mended(file: OpenFile, patches: readonly Patch[]): Pick<OpenFile, 'content' | 'reader'> {
  if (patches.length === 0) return { content: file.content, reader: file.reader }
  return file.view(` with ${patches.length} patches`, (content) => patched(content, patches))
}
