// Colors that depend on options. Options are known only in the editor, so such a color holds each value that it can have.
import { testsExclude, testsFollow } from '../model/condition.js'
import { fail } from '../model/diagnostic.js'
import type { Alternative, Test } from '../model/model.js'
import type { DraftColor } from './draft.js'

/** Some options, each with a value. The others are as they are by default. */
export type Choice = readonly Test[]

/** For one color, or for all that one color is made from. */
const MOST_CHOICES = 256

const keyOf = (tests: Choice): string => JSON.stringify(tests)

/** Each test once, in the order of the options' names. */
export function joined(first: Choice, second: Choice): Choice {
  const all = [...first, ...second.filter((test) => !testsFollow([test], first))]
  return all.sort((a, b) => Number(a.variable > b.variable) - Number(a.variable < b.variable))
}

export const choicesOf = ({ alternatives = [] }: DraftColor): Choice[] => alternatives.map(({ tests }) => tests)

/** The order of all alternatives: each comes after those that are a part of it, and so wins over them. */
export const byPrecedence = (a: Choice, b: Choice): number => a.length - b.length || (keyOf(a) < keyOf(b) ? -1 : 1)

/** All that can hold together, the empty choice first. */
export function combinations(choices: readonly Choice[]): Choice[] {
  const found = new Map<string, Choice>([[keyOf([]), []]])
  for (const choice of choices) {
    if (found.has(keyOf(choice))) continue
    const wider = [...found.values()].filter((one) => !testsExclude(one, choice)).map((one) => joined(one, choice))
    for (const one of wider) found.set(keyOf(one), one)
    if (found.size > MOST_CHOICES) {
      fail(`this color depends on more than ${MOST_CHOICES} combinations of options`, {
        hint: 'make it from colors that depend on fewer options',
      })
    }
  }
  return [...found.values()].sort(byPrecedence)
}

/** The plain color that it is under a choice. */
export function colorUnder(choice: Choice, color: DraftColor): DraftColor {
  if (!color.alternatives) return color
  const { alternatives, ...usual } = color
  return alternatives.findLast(({ tests }) => testsFollow(tests, choice))?.value ?? usual
}

/** What is drawn of a color. */
export const lookOfColor = ({ hex, pins, names }: DraftColor): string => JSON.stringify([hex, pins, names])

/** Leaves out each of `combinations` under which the value is what the earlier ones have made it. */
export function alternativesOf<Value>(
  choices: readonly Choice[],
  valueUnder: (choice: Choice) => Value,
  lookOf: (value: Value) => string,
): [usual: Value, alternatives: Alternative<Value>[]] {
  const usual = valueUnder([])
  const kept: Alternative<Value>[] = []
  for (const tests of combinations(choices).slice(1)) {
    const [value, before] = [valueUnder(tests), kept.findLast((one) => testsFollow(one.tests, tests))?.value ?? usual]
    if (lookOf(value) !== lookOf(before)) kept.push({ tests, value })
  }
  return [usual, kept]
}

/** The color that is `valueUnder` each combination of the choices. */
export function varying(choices: readonly Choice[], valueUnder: (choice: Choice) => DraftColor): DraftColor {
  const [usual, alternatives] = alternativesOf(choices, valueUnder, lookOfColor)
  return alternatives.length > 0 ? { ...usual, alternatives } : usual
}

/** Does the same to each value of a color. */
export function mapColor(color: DraftColor, change: (plain: DraftColor) => DraftColor): DraftColor {
  return varying(choicesOf(color), (choice) => change(colorUnder(choice, color)))
}
