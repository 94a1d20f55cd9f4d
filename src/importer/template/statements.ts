// The statements of the body for one background: groups, terminal colors and raw code.
import { hasEnvironment } from '../../editors/capabilities.js'
import { exclusive } from '../../model/condition.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { groupBy } from '../../model/group-by.js'
import { isDefinition, type Background, type Editor, type Entry, type Environment } from '../../model/model.js'
import type { ParsedTemplate } from '../../template/compile.js'
import { code } from '../code.js'
import { ALREADY_DEFINED, defaultGround, type Ground } from './attributes.js'
import { rawCode, type Statement } from './body.js'
import { guardedEntries, textOf, type Guarded } from './branches.js'
import { definitionOf, optionsIn, type Definition, type GroupLine } from './definition.js'
import { tiersIn, tierTest, type ShortNames } from './environments.js'
import { countCombinations, guardsOf, MAX_COMBINATIONS, negated } from './guards.js'
import { crossings } from './losses.js'
import type { Option } from './options.js'
import type { Outline } from './outline.js'
import type { Palette } from './palette.js'

export interface Translation extends Pick<ParsedTemplate, 'model' | 'version'> {
  readonly outline: Outline
  readonly palette: Palette
  readonly shortNames: ShortNames
  readonly options: ReadonlyMap<string, Option>
  /** These two fill as the statements are written. */
  readonly usedOptions: Set<Option>
  readonly warnings: Diagnostic[]
}

const rawTests = ({ guards }: Guarded): string[] =>
  guards.filter(({ holds }) => !holds).map(({ expression }) => expression)

/** Whether the two can never both apply, so that their order does not matter. */
function areExclusive(first: GroupLine, second: GroupLine): boolean {
  const denies = (one: GroupLine, other: GroupLine): boolean =>
    rawTests(one).some((test) => rawTests(other).includes(negated(test)))
  return exclusive(first.entry.when, second.entry.when) || denies(first, second) || denies(second, first)
}

/** Cuts the lines of a group into runs, each of which needs the same raw conditions. */
function runsOf(given: readonly GroupLine[]): GroupLine[][] {
  const isTooMany = countCombinations(optionsIn(given)) > MAX_COMBINATIONS
  const runs: GroupLine[][] = []
  for (const { entry, guards } of given) {
    const line = { entry, guards: isTooMany ? guards.map((guard) => ({ ...guard, holds: undefined })) : guards }
    const lastRival = runs.findLastIndex((run) => run.some((earlier) => !areExclusive(earlier, line)))
    const run = runs
      .slice(Math.max(0, lastRival))
      .find(([first]) => first && code(rawTests(first)) === code(rawTests(line)))
    if (run) run.push(line)
    else runs.push([line])
  }
  return runs
}

function groupStatements(lines: readonly GroupLine[], background: Background, translation: Translation): Statement[] {
  const { model, outline, palette, usedOptions, warnings } = translation
  const { whereCode } = translation.shortNames
  const { group = '', position } = lines[0]?.entry ?? {}
  const colorCode = (value: string, depth?: number): string => palette.colorCode(value, background, depth)
  const mention = outline.firstMention(group, background) ?? outline.placeOf(position)

  /** One for both editors, or else one for each. */
  function definitions(run: readonly GroupLine[], isFirst: boolean): [Editor | undefined, Definition | undefined][] {
    const groundIn = (editor: Editor): Ground => (isFirst ? defaultGround(group, editor) : ALREADY_DEFINED)
    const define = (editor: Editor, environments = model.environments): Definition | undefined => {
      const tiers = tiersIn(model, environments, editor, background)
      return definitionOf(group, run, { ...groundIn(editor), editor, tiers, colorCode, whereCode })
    }
    const inVim = define('vim')
    const ofNeovim = model.environments.filter((one) => hasEnvironment('nvim', one))
    const differIn = (environments: readonly Environment[]): boolean =>
      code(define('vim', environments) ?? '') !== code(define('nvim', environments) ?? '')
    // Neovim has no terminal options.
    const asksForEditor = run.some(({ guards }) => guards.some(({ expression }) => /nvim|&t_/.test(expression)))
    const hasTwoLinks = groundIn('vim').link !== groundIn('nvim').link
    const differs = (asksForEditor && differIn(ofNeovim)) || (hasTwoLinks && differIn(model.environments))
    if (ofNeovim.length === 0 || !differs) return [[undefined, inVim]]
    return [
      ['vim', inVim],
      ['nvim', define('nvim', ofNeovim)],
    ]
  }

  const statements: Statement[] = []
  let { order } = mention
  function add(written: string, tests: readonly string[], editor: Editor | undefined): void {
    const lead = statements.length === 0 ? mention.lead : ''
    statements.push({ subject: group.toLowerCase(), order, lead, code: written, tests, editor })
  }

  for (const run of runsOf(lines)) {
    const tests = run.slice(0, 1).flatMap(rawTests)
    if (statements.length > 0 || tests.length > 0)
      order = Math.max(order, outline.placeOf(run[0]?.entry.position).order)
    for (const [editor, definition] of definitions(run, statements.length === 0)) {
      if (!definition) continue
      add(definition.code, tests, editor)
      for (const correction of definition.corrections) add(correction.code, [...tests, correction.test], editor)
      for (const option of definition.options) usedOptions.add(option)
      if (!definition.isExact)
        warnings.push({ message: `${group} does not keep its look for every combination of the options`, position })
    }
    warnings.push(...run.flatMap(({ guards }) => guards.flatMap(({ holds, losses }) => (holds ? losses : []))))
  }
  return statements
}

function codeOf(entry: Entry, background: Background, { model, palette }: Translation): string {
  if (entry.kind === 'raw') return rawCode(textOf(entry), model)
  if (entry.kind !== 'terminal') return ''
  return `s.terminalColors([${entry.colors.map(({ hex }) => palette.colorCode(hex, background)).join(', ')}])`
}

/** Such code may stand anywhere among the groups. */
function onlySetsVariables({ entry, guards }: Guarded): boolean {
  const harmless = /^\s*((let )?g:(?!terminal_)|(if|elseif|else|endif)\b[^|]*$|["#\\]|$)/
  return (
    guards.length === 0 &&
    textOf(entry)
      .split('\n')
      .every((line) => harmless.test(line))
  )
}

/** Raw code and terminal colors. Version 2 has a copy of the code for each variant, and one statement stands for all. */
function otherStatements(all: readonly Guarded[], background: Background, translation: Translation): Statement[] {
  const { model, version, outline } = translation
  const others = all.filter(({ entry }) => entry.kind === 'raw' || entry.kind === 'terminal')
  // Version 3 runs its code before any group, wherever it stands.
  const raw = others.filter(({ entry }) => entry.kind === 'raw')
  const comeFirst = version === 3 && (raw.length > 1 || !raw.every(onlySetsVariables))
  const written = others.map(({ entry, guards }, index) => {
    const { order, lead } = outline.placeOf(entry.position)
    const statement = {
      lead,
      code: codeOf(entry, background, translation),
      tests: guards.map(({ expression }) => expression),
    }
    return { ...statement, subject: `:${entry.kind}`, order: comeFirst ? index - others.length : order, entry }
  })
  const copies = groupBy(written, (one) => code([one.order, one.code, one.tests]))
  return [...copies.values()].flatMap((same) => {
    const tiers = same.flatMap(({ entry }) => entry.when.tiers ?? model.tiers)
    const where = tiers.includes('gui') ? [] : [tierTest(tiers, model.tiers)]
    return same.slice(0, 1).map((one) => ({ ...one, tests: [...where, ...one.tests] }))
  })
}

export function statementsOf(background: Background, translation: Translation): Statement[] {
  const { model, version, options, warnings } = translation
  const all = guardedEntries(model, background, guardsOf(model, background, options))
  if (version === 2) warnings.push(...crossings(all))
  const lines = all.filter((one): one is GroupLine => isDefinition(one.entry))
  const groups = groupBy(lines, ({ entry }) => entry.group.toLowerCase())
  return [
    ...otherStatements(all, background, translation),
    ...[...groups.values()].flatMap((group) => groupStatements(group, background, translation)),
  ]
}
