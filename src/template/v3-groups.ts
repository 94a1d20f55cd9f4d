// Reads the definition of a group in version 3, with its overrides.
import { fail, oneOf, type Position } from '../scheme/diagnostic.js'
import type { Background, OptionValue, Test } from '../scheme/model.js'
import { isName, NONE, type Color } from './palette.js'
import { readGroup, readStyles, readTarget, sidesOf, styleText, type State } from './state.js'
import type { Tokens } from './tokens.js'
import { literalValue } from './variables.js'

export const ENVIRONMENT_WORDS = ['gui', '256', '88', '16', '8', '0'] as const
export type EnvironmentWord = (typeof ENVIRONMENT_WORDS)[number]

/** What is missing was omitted. A link's target is '' for `-> omit`. */
export interface Look {
  readonly link?: string | undefined
  readonly fg?: Color | undefined
  readonly bg?: Color | undefined
  readonly sp?: Color | undefined
  readonly style?: string | undefined
  readonly position: Position
}

/** A look under a discriminator. A missing environment stands for all. */
export interface Choice {
  readonly environments: readonly (EnvironmentWord | undefined)[]
  readonly test: Test
  readonly look: Look
}

export interface Group {
  readonly name: string
  /** The default definition, and the plain override of each environment. */
  readonly looks: Map<EnvironmentWord | 'default', Look>
  readonly choices: Choice[]
}

export interface Groups {
  readonly bySide: Readonly<Record<Background, Map<string, Group>>>
  /** Where each discriminator was first used, on each side. */
  readonly uses: Readonly<Record<Background, Map<string, Position>>>
  /** The environments that each value of a discriminator has a look for, in each group. */
  readonly taken: Map<string, (EnvironmentWord | undefined)[]>
}

const DEFAULT = ['default'] as const
const EVERYWHERE = [undefined] as const

export function readEnvironment(tokens: Tokens): EnvironmentWord {
  const word = tokens.next().toLowerCase()
  const known = ENVIRONMENT_WORDS.find((one) => one === word)
  return (
    known ??
    (word === '' ? tokens.reject('an environment') : tokens.check(() => oneOf('environment', word, ENVIRONMENT_WORDS)))
  )
}

const startsValue = (word: string): boolean => /^(-?\d|"|true$|false$)/i.test(word)

/** One look for each of `sides`. */
function readLook(state: State, tokens: Tokens, group: string, sides: readonly Background[]): Look[] {
  tokens.peek()
  const position = tokens.line
  if (tokens.take('->')) {
    const link = tokens.peek().toLowerCase() === 'omit' ? tokens.next() && '' : readTarget(tokens)
    if (link && group.toLowerCase() === 'normal') fail('Normal cannot be a link', { position: tokens.position() })
    return sides.map(() => ({ link, fg: undefined, bg: undefined, sp: undefined, style: undefined, position }))
  }
  const fg = state.palette.read(tokens, sides, 'the foreground color')
  const bg = state.palette.read(tokens, sides, 'the background color')
  let sp: readonly (Color | undefined)[] | undefined
  let styles: string[] | undefined
  for (let word = tokens.peek(); word !== '' && isName(word) && !startsValue(word); word = tokens.peek()) {
    if (tokens.peekSecond() !== '=') {
      if (styles) break
      styles = readStyles(tokens)
      continue
    }
    if (!/^sp?$/i.test(tokens.next())) {
      if (!/^(g|gui|t|term|guisp|start|stop)$/i.test(word)) tokens.reject("'s=' or a style")
      const hint = /sp/i.test(word) ? "write 's='" : 'override the group with /gui or /256'
      fail(`'${word}=' is version 2 syntax, in a version 3 template`, { hint, position: tokens.position() })
    }
    tokens.next()
    sp = state.palette.read(tokens, sides, 'the special color')
  }
  const style = styles ? styleText(styles) : 'NONE'
  return sides.map((_, i) => ({ link: undefined, fg: fg[i], bg: bg[i], sp: sp ? sp[i] : NONE, style, position }))
}

function readValue(tokens: Tokens): OptionValue {
  const word = tokens.next()
  return (
    literalValue(word.startsWith('"') ? word : word.toLowerCase()) ??
    tokens.reject('a number, a quoted string, true or false')
  )
}

/** A definition that is being read: one group for each background of the section. */
interface Reading {
  readonly state: State
  readonly tokens: Tokens
  readonly name: string
  readonly sides: readonly Background[]
  readonly groups: readonly Group[]
}

function readPlain(
  { state, tokens, name, sides, groups }: Reading,
  environments: readonly (EnvironmentWord | 'default')[],
): void {
  readLook(state, tokens, name, sides).forEach((look, i) => {
    const { looks } = groups[i] as Group
    environments.forEach((environment) => {
      const earlier = looks.get(environment)?.position
      const where = environment === 'default' ? '' : ` for /${environment}`
      if (earlier) fail(`${name} is already defined${where}, on line ${earlier.line}`, { position: look.position })
      looks.set(environment, look)
    })
  })
}

function readChoices(
  { state, tokens, name, sides, groups }: Reading,
  { uses, taken }: Groups,
  environments: readonly (EnvironmentWord | undefined)[],
): void {
  const variable = tokens.next()
  if (!isName(variable)) tokens.reject('the name of a discriminator')
  sides.forEach((side) => uses[side].has(variable) || uses[side].set(variable, tokens.position()))
  do {
    const test = { variable, value: readValue(tokens) }
    readLook(state, tokens, name, sides).forEach((look, i) => {
      const group = groups[i] as Group
      const key = `${sides[i]} ${group.name} ${variable} ${JSON.stringify(test.value)}`
      const earlier = taken.get(key) ?? []
      if (environments.some((environment) => earlier.includes(environment))) {
        fail(`${name} is already defined for this value of ${variable}`, { position: look.position })
      }
      taken.set(key, earlier.concat(environments))
      group.choices.push({ environments, test, look })
    })
  } while (startsValue(tokens.peek()))
}

export function readDefinition(state: State, all: Groups, tokens: Tokens): void {
  const name = readGroup(tokens)
  const sides = sidesOf(state.section)
  const key = name.toLowerCase()
  const groups = sides.map((side) => {
    let group = all.bySide[side].get(key)
    if (!group) all.bySide[side].set(key, (group = { name, looks: new Map(), choices: [] }))
    return group
  })
  const reading = { state, tokens, name, sides, groups }
  if (tokens.peek() !== '/' && tokens.peek() !== '+') readPlain(reading, DEFAULT)
  while (tokens.take('+')) readChoices(reading, all, EVERYWHERE)
  while (tokens.peek() === '/') {
    const environments: EnvironmentWord[] = []
    while (tokens.take('/')) {
      const environment = readEnvironment(tokens)
      if (!environments.includes(environment)) environments.push(environment)
    }
    if (tokens.peek() !== '+') readPlain(reading, environments)
    while (tokens.take('+')) readChoices(reading, all, environments)
  }
  if (tokens.next() === '') return
  const startsLine = tokens.position().column === tokens.line.column
  tokens.reject("'/', '+' or the next group", startsLine ? 'a group starts in column 1' : 'separate styles with commas')
}
