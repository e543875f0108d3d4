import { execFile } from 'node:child_process'
import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, inject } from 'vitest'
import { ask, freePort, samplesIn, startProcess, tempFolder, untilListening } from 'vs-test-kit'
import { manifestIn, TSC } from '../test/checkout'

// pnpm describes the workspace in these, and npm would take them for its own settings.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|.*proxy|ca|userconfig))|NODE_PATH)/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
}

export async function run(cwd, command, ...args) {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
  return stdout
}

function withNeeds(name) {
  const { dependencies, optionalDependencies, peerDependencies } = manifestIn(
    `${name === 'cli' ? 'apps' : 'packages'}/${name}`,
  )
  const ours = Object.keys({
    ...dependencies,
    ...optionalDependencies,
    ...peerDependencies,
  }).filter((id) => id.startsWith('@vs/'))
  return [name, ...ours.flatMap((id) => withNeeds(id.slice('@vs/'.length)))]
}

/** The tarballs of these packages, and of those of ours that they need. */
export function tarballsOf(...names) {
  const folder = inject('tarballs')
  const fileOf = (name) => readdirSync(folder).find((file) => file.startsWith(`vs-${name}-`))
  return [...new Set(names.flatMap(withNeeds))].map((name) => join(folder, fileOf(name)))
}

/** An empty folder outside the checkout, with `packages` installed by npm and a video to serve. */
export async function newProject(packages, files = {}) {
  const folder = tempFolder({ 'package.json': '{}', 'videos/a.mp4': '0123456789', ...files })
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)
  return folder
}

/** Compiles `source` under `strict`, as ESM and as CJS. Gives the two programs. */
export async function compile(folder, source) {
  await Promise.all(
    ['main.mts', 'main.cts'].map((name) => {
      writeFileSync(join(folder, name), source)
      return tsc(folder, name)
    }),
  )
  return ['main.mjs', 'main.cjs']
}

export function tsc(folder, ...args) {
  const types = existsSync(join(folder, 'node_modules/@types/node')) ? ['--types', 'node'] : []
  const options = [...'--strict --module node20 --target es2023'.split(' '), ...types]
  return run(folder, process.execPath, TSC, ...options, ...args)
}

export const firstSample = (page) =>
  samplesIn(page).find(({ language }) => /^[jt]s$/.test(language)).code

/** As main.mjs. Only the port and the server's folder are replaced. */
export function writeSample(folder, code) {
  const program = code.replace('3000', 'Number(process.env.PORT)').replaceAll('/srv/', './')
  writeFileSync(join(folder, 'main.mjs'), program)
}

/** Starts a program that listens on `PORT`. Gives its URL. */
export async function startServer(folder, args, runtime = process.execPath) {
  const port = await freePort()
  const { child, exited } = startProcess(
    runtime,
    args.map((arg) => arg.replace('$PORT', port)),
    { cwd: folder, env: { ...env, PORT: port } },
  )
  await untilListening(port, child).catch(async () => expect.fail((await exited).stderr))
  return `http://127.0.0.1:${port}`
}

/** Starts it, and checks a range of the video. Gives its URL. */
export async function expectToServe(folder, args, path = '/media/a.mp4', runtime = undefined) {
  const url = await startServer(folder, args, runtime)
  const { status, headers, body } = await ask(url + path, { headers: { range: 'bytes=2-5' } })
  expect([status, headers['content-range'], `${body}`]).toEqual([206, 'bytes 2-5/10', '2345'])
  return url
}
