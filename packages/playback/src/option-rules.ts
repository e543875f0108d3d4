import { inspect } from 'node:util'
import { InvalidConfigError } from '@vs/core'

/** What completes the sentence "x must be ...", and the test of it. */
export type Rule = readonly [allowed: string, accepts: (value: unknown) => boolean]

export const FUNCTION: Rule = ['a function', (value) => typeof value === 'function']
export const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']
export const TEXT: Rule = ['a string that is not empty', (value) => isText(value)]
export const OBJECT: Rule = ['an object', (value) => typeof value === 'object' && value !== null]
export const SWITCH_OR_OPTIONS: Rule = [
  'true, false or an object of options',
  (value) => BOOLEAN[1](value) || OBJECT[1](value),
]
export const SIGNAL: Rule = ['an AbortSignal', (value) => value instanceof AbortSignal]

export function numberFrom(min: number, max: number): Rule {
  return [
    `a number from ${min} to ${max}`,
    (value) => typeof value === 'number' && value >= min && value <= max,
  ]
}

export function wholeNumberFrom(min: number, max: number): Rule {
  const [, isInRange] = numberFrom(min, max)
  return [
    `a whole number from ${min} to ${max}`,
    (value) => Number.isInteger(value) && isInRange(value),
  ]
}

export function oneOf(values: readonly unknown[]): Rule {
  return [`one of ${values.join(', ')}`, (value) => values.includes(value)]
}

export function orFalse([allowed, accepts]: Rule): Rule {
  return [`${allowed}, or false`, (value) => value === false || accepts(value)]
}

export function demand(name: string, value: unknown, [allowed, accepts]: Rule): void {
  if (accepts(value)) return
  throw new InvalidConfigError(`${name} must be ${allowed}, not ${inspect(value, { depth: -1 })}`)
}

/** Takes one rule for each option, so that a new option cannot go unchecked. */
export function demandOptions<Options extends object>(
  owner: string,
  options: Options,
  rules: Record<keyof Options, Rule>,
): Options {
  demand(`The options of ${owner}`, options, OBJECT)
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(', ')
      throw new InvalidConfigError(`${owner} has no option "${name}". It has: ${known}`)
    }
    if (value !== undefined) demand(name, value, rules[name as keyof Options])
  }
  return options
}

function isText(value: unknown): boolean {
  return typeof value === 'string' && value !== ''
}
