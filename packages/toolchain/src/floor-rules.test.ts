import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { tempFolder } from 'vs-test-kit'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const DEPCRUISE = here('../node_modules/dependency-cruiser/bin/dependency-cruise.mjs')

const TABLE = {
  'packages/a/src': [['index.ts'], ['left', 'right'], ['low']],
  'packages/a/src/low': [['inner'], ['value.ts']],
}
const SOUND = {
  'packages/a/src/index.ts': "export * from './left/one'",
  'packages/a/src/left/one.ts': "import type { Two } from './two'\nexport type One = Two",
  'packages/a/src/left/two.ts': "export type Two = import('../low/value').Value",
  'packages/a/src/right/view.tsx': "import '../low/value'\nexport const view = <p />",
  'packages/a/src/low/inner/part.ts': "import '../value'",
  'packages/a/src/low/value.ts': 'export interface Value {}',
  'packages/a/src/low/value.test.ts': "import '../index'",
  'packages/a/src/whole.test.ts': "import './index'",
  'apps/flat/src/main.ts': "import './flags'",
  'apps/flat/src/flags.ts': '',
}

function check(files, table = TABLE) {
  const cwd = tempFolder({ ...SOUND, ...files, 'floors.json': JSON.stringify(table) })
  const args = [DEPCRUISE, '--config', here('floor-rules.mjs'), 'packages', 'apps']
  const env = { ...process.env, NO_COLOR: '1' }
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env })
  return { status, output: `${stdout}${stderr}`.replaceAll('packages/a/src/', '') }
}

test('imports that go down pass, and every one of them is seen', () => {
  const { status, output } = check({})
  expect(output).toContain('(8 modules, 6 dependencies cruised)')
  expect(status).toBe(0)
})

test('each breach of the floors is reported, and fails the check', () => {
  const { status, output } = check({
    'packages/a/src/low/inner/type-up.ts': "import type { Two } from '../../left/two'",
    'packages/a/src/right/to-root.ts': "export type All = typeof import('..')",
    'packages/a/src/right/sideways.tsx': "export const load = () => import('../left/two')",
    'packages/a/src/low/value.ts': "import './inner/leaf'",
    'packages/a/src/low/inner/leaf.ts': '',
    'packages/a/src/stray.ts': '',
    'packages/a/src/low/stray.ts': '',
    'packages/a/src/unlisted/file.ts': '',
    'packages/a/src/left/nested/file.ts': '',
    'apps/flat/src/folder/file.ts': '',
    'apps/flat/src/flags.ts': "import type { Main } from './main'",
  })
  expect(output.match(/(?<=error ).*\S/g).sort()).toEqual([
    'no-circle: apps/flat/src/flags.ts →',
    'no-import-from-above: low/inner/type-up.ts → left/two.ts',
    'no-import-from-above: low/value.ts → low/inner/leaf.ts',
    'no-import-from-above: right/to-root.ts → index.ts',
    'no-import-from-same-floor: right/sideways.tsx → left/two.ts',
    'not-in-floors-json: apps/flat/src/folder/file.ts',
    'not-in-floors-json: left/nested/file.ts',
    'not-in-floors-json: low/stray.ts',
    'not-in-floors-json: stray.ts',
    'not-in-floors-json: unlisted/file.ts',
  ])
  expect(status).not.toBe(0)
})

test.for([
  ['a file that is gone', { 'apps/flat/src': [['gone.ts']] }, 'lists "gone.ts"'],
  ['a row below no other', { 'apps/flat/src/folder': [] }, 'no floor for it'],
])('a table with %s is refused', ([, rows, message]) => {
  const { status, output } = check({}, { ...TABLE, ...rows })
  expect(output).toContain(message)
  expect(status).not.toBe(0)
})
