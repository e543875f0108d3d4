// The check of released types must refuse each kind of break, and pass each kind of addition.
import { expect, test } from 'vitest'
import { CHECKOUT } from '../test/checkout'
import { moduleComparer } from '../test/surface/compare-types'
import { programOf } from '../test/surface/declarations'

const RELEASED = `
  /** Later releases may add codes. */
  export type Code = 'lost' | 'late'
  /** Later releases may add actions. */
  export type Step = { action: 'cut'; at: number } | { action: 'join' }
  export type State = 'on' | 'off'
  interface Limits { perMinute?: number; store?: 'disk' | 'memory' }
  export interface Options { size?: number | string; limits?: boolean | Limits; hosts?: readonly string[]; onEnd?: (end: { bytes: number }) => void }
  export interface Result { id: string; note?: string; state: State; code?: Code; steps: Step[]; tags: Record<string, string> }
  export interface Source { open(): Promise<Uint8Array> }
  /** Later releases may add events. */
  export interface Events { start: { id: string }; end: { id: string; ms: number } }
  export interface StreamChain { buffer(size: number): StreamChain }
  export declare class Videos {
    #private
    static fromEnv(): Videos
    constructor(options?: Options)
    play(source: Source, from?: number): Promise<Result>
    on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): this
  }
  export declare function send(chain: StreamChain, videos: Videos): void
  export declare const VERSION = 1
  export {}`

const BREAKS = [
  ['export declare function send', 'declare function send', 'send: is gone'],
  ['export interface Source', 'interface Source', 'Source: is gone'],
  ['export declare class', 'export type { Videos }; declare class', 'Videos: is no longer a value'],
  ['static fromEnv(): Videos', '', '.fromEnv: is gone'],
  ['play(', 'private play(', '.play: is gone'],
  ['constructor(', 'private constructor(', 'Videos: can no longer be called'],
  ['size?: number | string;', '', '.size: is gone'],
  ['perMinute?: number;', '', '.limits.perMinute: is gone'],
  ['size?: number | string', 'size?: number', '.size: can no longer be string'],
  ["'disk' | 'memory'", "'disk'", '.limits.store: can no longer be "memory"'],
  ['size?:', 'size:', '.size: is now required'],
  ['size?:', 'key: string; size?:', '.key: is new, and required'],
  ['readonly string[]', 'string[]', '.hosts: was readonly string[], and is string[]'],
  ['{ bytes: number }', '{ bytes?: number }', '.onEnd(end).bytes: may now be missing'],
  [', from?: number', '', '.play(from): is gone'],
  ['from?: number', 'from: number', '.play(): needs more arguments'],
  ['from?: number', 'from?: string', '.play(from): can no longer be number'],
  ['open():', 'close(): void; open():', '.play(source).close: is new, and required'],
  ['Promise<Uint8Array>', 'Promise<string>', '.open()<>: was Uint8Array'],
  ['Promise<Result>', 'Result', '.play(): was Promise<Result>, and is Result'],
  ['note?: string;', '', '.note: is gone'],
  ['id: string; note', 'id?: string; note', '.id: may now be missing'],
  ['id: string; note', 'id: string | null; note', '.id: may now be null'],
  ['id: string; note', 'readonly id: string; note', '.id: is now read-only'],
  ['Record<string, string>', 'Record<string, number>', '.tags[string]: was string'],
  ["'on' | 'off'", "'on' | 'off' | 'idle'", '.state: may now be "idle"'],
  ["'lost' | 'late'", "'lost' | 'slow'", 'Code: can no longer be "late"'],
  ['; at: number', '', 'Step.at: is gone'],
  ['start: { id: string };', '', '.on(name): can no longer be "start"'],
  ['ms: number', 'ms?: number', '(event).ms:'],
  ['interface Events', 'interface Events<Id>', 'Events: takes other type arguments'],
  ['VERSION = 1', 'VERSION = 2', 'VERSION: was 1, and is 2'],
]

const ADDITIONS = [
  ['export {}', 'export declare function more(): void'],
  ['perMinute?: number;', 'perHour?: number; perMinute?: number | string;'],
  ["'disk' | 'memory'", "'memory' | 'redis' | 'disk'"],
  [/Limits/g, 'Renamed'],
  ['{ bytes: number }', '{ bytes: number; ms: number }, more: string'],
  ['from?: number', 'from?: number, to?: number'],
  ['play(', 'stop(): void; play(url: URL): void; play('],
  ['note?: string', 'note: string; size: number'],
  ["'lost' | 'late'", "'lost' | 'slow' | 'late'"],
  ["{ action: 'join' }", "{ action: 'join'; gap: number } | { action: 'mix' }"],
  ['start: {', 'tick: { at: number }; start: {'],
  ['buffer(', 'speed(): StreamChain; buffer('],
  ['open():', 'close?(): void; open():'],
  ['videos: Videos): void', 'videos?: Videos): boolean'],
]

const pathOf = (index) => `${CHECKOUT.replaceAll('\\', '/')}${index}.d.mts`
const CHANGES = [...BREAKS, ...ADDITIONS]
const texts = new Map([
  [pathOf('released'), RELEASED],
  ...CHANGES.map(([from, to], index) => [pathOf(index), RELEASED.replace(from, to)]),
])
const program = programOf([...texts.keys()], texts)
const checker = program.getTypeChecker()
const moduleOf = (index) => checker.getSymbolAtLocation(program.getSourceFile(pathOf(index)))

function faultsAfter(change) {
  const [released, index] = [moduleOf('released'), CHANGES.indexOf(change)]
  expect(texts.get(pathOf(index))).not.toBe(RELEASED)
  return moduleComparer(checker, [released])(released, moduleOf(index), '')
}

test.for(BREAKS)('changing %j to %j is a break', (change) => {
  expect(faultsAfter(change)).toContainEqual(expect.stringContaining(change[2]))
})

test.for(ADDITIONS)('changing %s to %j is none', (change) => {
  expect(faultsAfter(change)).toEqual([])
})
