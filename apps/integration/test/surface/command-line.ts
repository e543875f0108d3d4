import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { optionsFromEnv } from '@vs/core'
import { tempFolder } from 'vs-test-kit'
import { helpPages, VS } from '../checkout'
import { leavesOf } from './leaves'

/** Each way in which a command's help says that it may be called. */
export function usageFacts(command, help) {
  const operands = /^Usage: .*/.exec(help)[0].match(/<.+?>|\[(?!options|command).+?\]/g) ?? []
  const needed = operands.filter((operand) => operand[0] === '<').length
  const calls = Array.from(
    { length: operands.length - needed + 1 },
    (_, more) => command + ' OPERAND'.repeat(needed + more),
  )
  const flags = [...help.matchAll(/^ {2}(-[\w-]+(?:, -[\w-]+)*)(?: ([<[]))?/gm)].flatMap(
    ([, names, bracket]) =>
      names
        .split(', ')
        .flatMap((name) => [
          ...(bracket === '<' ? [] : [`${command} ${name}`]),
          ...(bracket ? [`${command} ${name} VALUE`] : []),
        ]),
  )
  return [...calls, ...flags]
}

export function commandFacts() {
  return Object.entries(helpPages()).flatMap(([words, help]) =>
    usageFacts(`vs ${words}`.trim(), help),
  )
}

const SECRET = { VIDEO_STREAM_AUTH_SECRET: 'a'.repeat(32) }
const VALUES = ['true', 'false', '7', '7MB', 'b'.repeat(32)]

/** The option that each variable in the file of `vs init` is seen to change. */
export function variableFacts() {
  const cwd = tempFolder()
  execFileSync(process.execPath, [VS, 'init'], { cwd, stdio: 'pipe' })
  const names = new Set(readFileSync(join(cwd, '.env'), 'utf8').match(/VIDEO_STREAM_\w+/g))
  const optionsWith = (env) => leavesOf(optionsFromEnv({ env: { ...SECRET, ...env }, file: false }))
  const unset = new Map(optionsWith({}))

  function changedBy(name, value) {
    try {
      return optionsWith({ [name]: value }).filter(([path, set]) => set !== unset.get(path))
    } catch (error) {
      if (error.code !== 'invalid_config') throw error
      return []
    }
  }
  return [...names].flatMap((name) =>
    VALUES.flatMap((value) => changedBy(name, value)).map(([path]) => `${name} sets ${path}`),
  )
}
