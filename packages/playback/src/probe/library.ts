import type { OpenHint, Source } from '@vs/range'
import { type ProgramOptions, Programs } from './ffmpeg/programs'
import { Packager } from './hls/packager'
import { Memo } from './memo'
import type { DeviceProfile } from './predict/devices'
import { predict } from './predict/predict'
import type { Prediction } from './predict/prediction-types'
import { probeFile } from './probe/probe-file'
import type { Probe } from './probe/probe-types'
import { isReadFailure, type OpenFile, OpenFiles } from './reading/open-files'
import { ParsedFile } from './reading/parsed-file'

const REMEMBERED_PROBES = 2048
/** Each holds a file's index, which is some megabytes for a film. */
const REMEMBERED_PACKAGERS = 32

export interface ProbedFile extends OpenFile {
  readonly probe: Probe
}

/** Opens sources, and remembers what was learnt of each version. All else builds on it. */
export class Library {
  readonly programs: Programs
  readonly #files = new OpenFiles()
  readonly #probes = new Memo<Probe>(REMEMBERED_PROBES)
  readonly #packagers = new Memo<Packager>(REMEMBERED_PACKAGERS)
  /** A playlist is mostly asked for right after the probe, and need not read the index again. */
  #lastProbed: { readonly key: string; readonly parsed: ParsedFile } | undefined

  constructor(options: ProgramOptions, closing: AbortSignal) {
    this.programs = new Programs(options, closing)
  }

  /** The caller closes it. */
  async open(source: Source, hint?: OpenHint): Promise<ProbedFile> {
    const file = await this.#files.open(source, hint)
    try {
      const probe = await this.#probes.get(file.key, () => this.#probe(file))
      return { ...file, probe }
    } catch (error) {
      await file.close()
      throw error
    }
  }

  async use<Result>(source: Source, job: (file: ProbedFile) => Promise<Result>): Promise<Result> {
    const file = await this.open(source)
    try {
      return await job(file)
    } finally {
      await file.close()
    }
  }

  async predict({ probe }: ProbedFile, device: DeviceProfile): Promise<Prediction> {
    const hopeful = predict(probe, device)
    // Looking for ffmpeg starts a process, which most files have no need of.
    return hopeful.state === 'adaptive' && hopeful.steps.some((s) => s.action === 'convert_audio')
      ? predict(probe, device, { ffmpeg: await this.programs.has('ffmpeg') })
      : hopeful
  }

  async withPackager<Result>(
    { key, probe, reader }: ProbedFile,
    job: (packager: Packager) => Promise<Result>,
  ): Promise<Result> {
    const packager = await this.#packagers.get(key, () =>
      Packager.of(probe, this.#takeParsed(key) ?? new ParsedFile(reader), this.programs),
    )
    try {
      return await job(packager)
    } catch (error) {
      // The demuxer remembers a failed read as it does a good one.
      if (isReadFailure(error)) this.#packagers.forget(key)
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
