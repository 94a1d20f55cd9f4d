// Writes the lines of a template for one group as one definition, with its overrides.
import { nameAtEight } from '../../color/ansi.js'
import type { Editor, Environment, HighlightEntry, LinkEntry, OptionValue, Tier } from '../../model/model.js'
import { splitStyles } from '../../model/styles.js'
import { code } from '../code.js'
import { attributesCode, keysDrawn, matches, NONE, OMIT, shorthandOf } from './attributes.js'
import type { Attributes, Ground, Wanted } from './attributes.js'
import type { Guarded } from './branches.js'
import { combinationsOf, combinationTest, type Combination, type Option } from './options.js'
import { applied, overridesFor, shortestDefinition, type Goal, type Manner, type Override } from './overrides.js'

export type GroupLine = Guarded<HighlightEntry | LinkEntry>

export interface Surroundings extends Ground {
  readonly editor: Editor
  /** The scheme's environments, each with the tier of the template that it is in. */
  readonly tiers: ReadonlyMap<Environment, Tier>
  readonly colorCode: (value: string, depth?: number) => string
  readonly whereCode: (environments: readonly Environment[]) => string
}

export interface Definition {
  readonly code: string
  readonly options: readonly Option[]
  /** For the combinations of options that no order of `.when` gives: a Vim expression, and what to add under it. */
  readonly corrections: readonly { readonly test: string; readonly code: string }[]
  readonly isExact: boolean
}

interface Choice extends Override {
  readonly option: Option
  readonly value: OptionValue
}

/** One combination of the options, and what the template makes of it. */
interface Row extends Goal {
  readonly combination: Combination
  /** How many of the group's lines apply. */
  readonly lines: number
}

const MANNERS: readonly Manner[] = [true, false].flatMap((spreads) =>
  [false, true].map((omits) => ({ omits, spreads })),
)

function valueCode(key: string, value: string, environment: Environment, around: Surroundings): string {
  if (key === 'start' || key === 'stop') return code(value)
  if (shorthandOf(key) === 'style') {
    const styles = splitStyles(value)
    return styles.length > 1 ? code(styles) : code(styles[0] ?? 'none')
  }
  if (key.startsWith('gui')) return around.colorCode(value)
  const richest = [256, 16, 8].find((depth) => around.tiers.has(depth as Environment)) ?? 256
  return around.colorCode(value, typeof environment === 'number' ? environment : richest)
}

function wantedFrom(lines: readonly GroupLine[], environment: Environment, around: Surroundings): Wanted {
  const last = lines.at(-1)?.entry
  if (!last) return undefined
  if (last.kind === 'link' && last.target !== 'NONE') return { link: code(last.target) }
  const set = Object.fromEntries(
    lines
      .flatMap(({ entry }) => (entry.kind === 'highlight' ? Object.entries(entry.attributes) : []))
      .map(([key, value]) => [key, valueCode(key, value, environment, around)]),
  )
  // Where the two look alike, `style: 'none'` then needs no `term: 'omit'` beside it.
  if (!around.hasTerm) set.term ??= NONE
  const drawn = keysDrawn(environment, set)
  const wanted = Object.fromEntries(drawn.filter((key) => set[key]).map((key) => [key, set[key]]))
  if (last.kind === 'highlight' || Object.keys(wanted).length > 0) return wanted
  // A link to NONE only undoes a link, as any attribute does. In the DSL it would keep the group plain.
  return Object.fromEntries(drawn.filter((key) => shorthandOf(key) === 'style').map((key) => [key, NONE]))
}

function rowOf(lines: readonly GroupLine[], combination: Combination, around: Surroundings): Row {
  const wanted = new Map<Environment, Wanted>()
  let count = 0
  for (const [environment, tier] of around.tiers) {
    const reached = lines.filter(
      ({ entry, guards }) =>
        (entry.when.tiers?.includes(tier) ?? true) &&
        guards.every(({ holds }) => holds?.(around.editor, environment, combination) ?? true),
    )
    count += reached.length
    wanted.set(environment, wantedFrom(reached, environment, around))
  }
  // The DSL may write the attributes of one environment for all, and any attribute breaks a link.
  if (around.link && [...wanted.values()].some((look) => look && !look.link)) {
    for (const [environment, look] of wanted) wanted.set(environment, look ?? { link: code(around.link) })
  }
  return { combination, wanted, isBlank: around.isBlank, lines: count }
}

function definitionCode(
  group: string,
  base: Attributes,
  overrides: readonly Override[],
  { whereCode }: Surroundings,
): string {
  const calls = overrides.map(
    ({ attributes, environments = [] }) => `.on(${whereCode(environments)}, ${attributesCode(attributes)})`,
  )
  if (base.link) return `s.link(${code(group)}, ${base.link})${calls.join('')}`
  const own = Object.keys(base).length > 0 ? `, ${attributesCode(base)}` : ''
  return `s.highlight(${code(group)}${own})${calls.join('')}`
}

function choiceCode({ option, value, attributes, environments }: Choice, { whereCode }: Surroundings): string {
  const where = environments ? `, ${whereCode(environments)}` : ''
  return `.when(${option.identifier}, ${code(value)}, ${attributesCode(attributes)}${where})`
}

/** With 8 colors a bright foreground turns bold on, unless a style is stated. */
function isBrightAtEight({ entry }: GroupLine): boolean {
  if (entry.kind === 'link' || entry.when.tiers?.includes(8) === false) return false
  return (nameAtEight(entry.attributes.ctermfg?.split(' ')[0]) ?? 0) >= 8
}

/** The options that the lines depend on. Those of later lines come later, since the later override wins. */
export function optionsIn(lines: readonly GroupLine[]): Option[] {
  const all = lines.flatMap(({ guards }) => guards.flatMap(({ holds, options }) => (holds ? options : [])))
  return [...new Set(all.reverse())].reverse()
}

/** Takes the guards that the DSL cannot say to hold. Gives nothing if the lines never apply. */
export function definitionOf(group: string, lines: readonly GroupLine[], given: Surroundings): Definition | undefined {
  const isBright = given.tiers.has(8) && lines.some(isBrightAtEight)
  const around = { ...given, isBlank: (key: string) => given.isBlank(key) && !(isBright && key === 'cterm') }
  const options = optionsIn(lines)
  const rows = combinationsOf(options).map((combination) => rowOf(lines, combination, around))
  if (rows.every((row) => row.lines === 0)) return undefined
  // Overrides add to a definition, so it starts from the combination in which the template says least.
  const start = rows.reduce((least, row) => (row.lines < least.lines ? row : least))
  const changedIn = ({ combination }: Row): [Option, OptionValue][] =>
    [...combination].filter(([option, value]) => start.combination.get(option) !== value)
  const shortest = shortestDefinition(start)
  const { base = {}, overrides = [] } = shortest ?? {}

  function saidIn(row: Row, choices: readonly Choice[]): (environment: Environment) => Attributes {
    const chosen = choices.filter(({ option, value }) => row.combination.get(option) === value)
    return (environment) => applied(base, [...overrides, ...chosen], environment)
  }
  const isRight = (row: Row, choices: readonly Choice[]): boolean =>
    [...row.wanted].every(([one, wanted]) => matches(saidIn(row, choices)(one), wanted, one, row.isBlank))

  let choices: Choice[] = []
  const met: Row[] = []
  for (const row of rows.toSorted((a, b) => changedIn(a).length - changedIn(b).length)) {
    const attempts = MANNERS.flatMap((manner) => {
      const added = overridesFor(saidIn(row, choices), row, manner)
      return added
        ? changedIn(row).map(([option, value]) => [...choices, ...added.map((one) => ({ ...one, option, value }))])
        : []
    })
    choices = attempts.find((attempt) => met.every((earlier) => isRight(earlier, attempt))) ?? choices
    if (isRight(row, choices)) met.push(row)
  }

  function correction(row: Row): Definition['corrections'][number] | undefined {
    const said = saidIn(row, choices)
    // Attributes for one environment may break the link in another, so links are said again.
    const added = overridesFor((one) => (said(one).link ? {} : said(one)), row, { omits: false, spreads: true })
    // A second definition adds to the first, and cannot take an attribute back.
    if (!added || added.some(({ attributes }) => Object.values(attributes).includes(OMIT))) return undefined
    const everywhere = added.find(({ environments }) => !environments)
    const written = everywhere
      ? definitionCode(group, everywhere.attributes, [], around)
      : definitionCode(group, {}, added, around)
    return { test: combinationTest(row.combination), code: written }
  }
  const corrections = rows.filter((row) => !isRight(row, choices)).map(correction)

  return {
    code: definitionCode(group, base, overrides, around) + choices.map((choice) => choiceCode(choice, around)).join(''),
    options: choices.map(({ option }) => option),
    corrections: corrections.filter((one) => one !== undefined),
    isExact: !corrections.includes(undefined),
  }
}
