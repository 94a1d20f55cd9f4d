// Reads the definition of a group in version 3, with its overrides.
import { fail, oneOf, quote, type Position } from '../scheme/diagnostic.js'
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

/** A look under a discriminator. Without an environment, it holds in all. */
export interface Choice {
  readonly environment: EnvironmentWord | undefined
  readonly test: Test
  readonly look: Look
}

export interface Group {
  readonly name: string
  /** The default definition, and the plain override of each environment. */
  readonly looks: Partial<Record<EnvironmentWord | 'default', Look>>
  readonly choices: Choice[]
}

export interface Groups {
  readonly bySide: Readonly<Record<Background, Map<string, Group>>>
  /** Where each discriminator was first used, on each side. */
  readonly uses: Readonly<Record<Background, Map<string, Position>>>
  readonly taken: Set<string>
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
    return sides.map(() => ({ link, position }))
  }
  const fg = state.palette.read(tokens, sides, 'the foreground color')
  const bg = state.palette.read(tokens, sides, 'the background color')
  let sp: (Color | undefined)[] | undefined
  let styles: string[] | undefined
  for (let word = tokens.peek(); isName(word) && !startsValue(word); word = tokens.peek()) {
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
  return sides.map((_, i) => ({ fg: fg[i], bg: bg[i], sp: sp ? sp[i] : NONE, style, position }))
}

function readValue(tokens: Tokens): OptionValue {
  const word = tokens.next()
  return (
    literalValue(word.startsWith('"') ? word : word.toLowerCase()) ??
    tokens.reject('a number, a quoted string, true or false')
  )
}

export function readDefinition(state: State, { bySide, uses, taken }: Groups, tokens: Tokens): void {
  const name = readGroup(tokens)
  const sides = sidesOf(state.section)
  const key = name.toLowerCase()
  const groups = sides.map((side) => {
    const group = bySide[side].get(key) ?? { name, looks: {}, choices: [] }
    bySide[side].set(key, group)
    return group
  })
  const twice = (where: string, position: Position): never => fail(`${name} is already defined${where}`, { position })

  function plain(environments: readonly (EnvironmentWord | 'default')[]): void {
    const looks = readLook(state, tokens, name, sides)
    for (const [i, look] of looks.entries()) {
      const { looks: known } = groups[i] as Group
      for (const environment of environments) {
        if (known[environment])
          twice(
            `${environment === 'default' ? '' : ` for /${environment}`}, on line ${known[environment].position.line}`,
            look.position,
          )
        known[environment] = look
      }
    }
  }

  function chosen(environments: readonly (EnvironmentWord | undefined)[]): void {
    const variable = tokens.next()
    if (!isName(variable)) tokens.reject('the name of a discriminator')
    for (const side of sides) if (!uses[side].has(variable)) uses[side].set(variable, tokens.position())
    do {
      const test = { variable, value: readValue(tokens) }
      for (const [i, look] of readLook(state, tokens, name, sides).entries()) {
        for (const environment of environments) {
          const count = taken.size
          if (taken.add(`${sides[i]} ${key} ${environment} ${variable} ${quote(test.value)}`).size === count)
            twice(` for this value of ${variable}`, look.position)
          groups[i]?.choices.push({ environment, test, look })
        }
      }
    } while (startsValue(tokens.peek()))
  }

  if (tokens.peek() !== '/' && tokens.peek() !== '+') plain(DEFAULT)
  while (tokens.take('+')) chosen(EVERYWHERE)
  while (tokens.peek() === '/') {
    const environments: EnvironmentWord[] = []
    while (tokens.take('/')) {
      const environment = readEnvironment(tokens)
      if (!environments.includes(environment)) environments.push(environment)
    }
    if (tokens.peek() !== '+') plain(environments)
    while (tokens.take('+')) chosen(environments)
  }
  if (tokens.next() === '') return
  const startsLine = tokens.position().column === tokens.line.column
  tokens.reject("'/', '+' or the next group", startsLine ? 'a group starts in column 1' : 'separate styles with commas')
}
