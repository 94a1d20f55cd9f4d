// The statements of the body for one background: groups, terminal colors and raw code.
import { hasEnvironment } from '../../editors/capabilities.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { groupBy } from '../../model/group-by.js'
import { EDITORS, isDefinition } from '../../model/model.js'
import type { Background, Editor, Entry, Environment, Model, Tier } from '../../model/model.js'
import { factsOf } from '../../resolve/facts.js'
import { currentTier } from '../../resolve/reach.js'
import type { ParsedTemplate } from '../../template/compile.js'
import { code } from '../code.js'
import { blanksOf, type IsBlank } from './attributes.js'
import { rawCode, type Statement } from './body.js'
import { guardedEntries, type Guarded } from './branches.js'
import { definitionOf, optionsIn, type Definition, type GroupLine } from './definition.js'
import { countCombinations, guardsOf, MAX_COMBINATIONS } from './guards.js'
import type { Option } from './options.js'
import type { Outline } from './outline.js'
import type { Palette } from './palette.js'

export interface Translation extends Pick<ParsedTemplate, 'model' | 'version'> {
  readonly outline: Outline
  readonly palette: Palette
  readonly options: ReadonlyMap<string, Option>
  /** These two fill as the statements are written. */
  readonly usedOptions: Set<Option>
  readonly warnings: Diagnostic[]
}

const COLOR_COUNT = "(has('nvim') ? 256 : str2nr(&t_Co))"

function tiersIn(model: Model, editor: Editor, background: Background): Map<Environment, Tier> {
  return new Map(
    model.environments.map((environment) => {
      const conditions = { editor, environment, background, globals: new Map() }
      return [environment, currentTier(model, conditions, factsOf(conditions, new Map()))]
    }),
  )
}

/** A Vim expression for some counts of colors, each of which reaches up to the next. */
function tierTest(tiers: readonly Tier[], all: readonly Tier[]): string {
  const counts = all.filter((tier) => typeof tier === 'number')
  const ranges = counts.flatMap((least) => {
    const richer = counts.findLast((count) => count > least)
    if (!tiers.includes(least)) return []
    return richer === undefined
      ? `${COLOR_COUNT} >= ${least}`
      : `${COLOR_COUNT} >= ${least} && ${COLOR_COUNT} < ${richer}`
  })
  return counts.length === ranges.length
    ? "!has('gui_running')"
    : `!has('gui_running') && (${ranges.join(' || ') || 0})`
}

const rawTests = ({ guards }: Guarded): string[] =>
  guards.filter(({ holds }) => !holds).map(({ expression }) => expression)

/** Cuts the lines of a group wherever the conditions that need raw code change. */
function runsOf(given: readonly GroupLine[]): GroupLine[][] {
  const isTooMany = countCombinations(optionsIn(given)) > MAX_COMBINATIONS
  const runs: GroupLine[][] = []
  for (const { entry, guards } of given) {
    const line = { entry, guards: isTooMany ? guards.map((guard) => ({ ...guard, holds: undefined })) : guards }
    const run = runs.at(-1)
    if (run?.[0] && code(rawTests(run[0])) === code(rawTests(line))) run.push(line)
    else runs.push([line])
  }
  return runs
}

function groupStatements(lines: readonly GroupLine[], background: Background, translation: Translation): Statement[] {
  const { model, outline, palette, usedOptions, warnings } = translation
  const { group = '', position } = lines[0]?.entry ?? {}
  const colorCode = (value: string, depth?: number): string => palette.colorCode(value, background, depth)
  const mention = outline.firstMention(group, background) ?? outline.placeOf(position)

  function definitions(run: readonly GroupLine[], isBlank: IsBlank): [Editor | undefined, Definition | undefined][] {
    const inEditor = (editor: Editor): Definition | undefined =>
      definitionOf(group, run, { editor, tiers: tiersIn(model, editor, background), colorCode, isBlank })
    const asksForEditor = run.some(({ guards }) => guards.some(({ expression }) => expression.includes('nvim')))
    if (!asksForEditor || !model.environments.some((one) => hasEnvironment('nvim', one)))
      return [[undefined, inEditor('vim')]]
    const each = EDITORS.map((editor): [Editor, Definition | undefined] => [editor, inEditor(editor)])
    const [inVim, inNeovim] = each.map(([, definition]) => definition)
    return inVim?.code === inNeovim?.code ? [[undefined, inVim]] : each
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
    const isBlank: IsBlank = statements.length === 0 ? blanksOf(group) : (key) => key === 'ctermul'
    for (const [editor, definition] of definitions(run, isBlank)) {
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
  if (entry.kind === 'raw') return rawCode(entry.code.vim ?? entry.code.vim9 ?? '', model)
  if (entry.kind !== 'terminal') return ''
  return `s.terminalColors([${entry.colors.map(({ hex }) => palette.colorCode(hex, background)).join(', ')}])`
}

/** Raw code and terminal colors. Version 2 has a copy of the code for each variant, and one statement stands for all. */
function otherStatements(all: readonly Guarded[], background: Background, translation: Translation): Statement[] {
  const { model, version, outline } = translation
  const others = all.filter(({ entry }) => entry.kind === 'raw' || entry.kind === 'terminal')
  // Version 3 runs its code before any group, wherever it stands.
  const comeFirst = version === 3 && others.some(({ entry }) => entry.kind === 'raw')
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

/** In version 2 the lines of a group are brought together, and so may cross code that counts on their order. */
function crossings(all: readonly Guarded[]): Diagnostic[] {
  return all.flatMap(({ entry: raw }, index) => {
    if (raw.kind !== 'raw') return []
    const text = raw.code.vim ?? ''
    const stops = /^\s*fini(sh?)?\b|\|\s*fini(sh?)?\b/m.test(text)
    const named = [...text.matchAll(/^\s*hi\w*!?\s+(?:def\w*\s+)?(?:link\s+|clear\s+)?(\S+)/gm)].map(([, name]) =>
      name?.toLowerCase(),
    )
    const isAffected = ({ entry }: Guarded): boolean =>
      isDefinition(entry) &&
      (stops || (named.includes(entry.group.toLowerCase()) && entry.when.tiers === raw.when.tiers))
    if (!all.slice(index).some(isAffected)) return []
    const message = 'a group that is set after this code may now be set before it'
    return { message, hint: 'check the order in the source', position: raw.position }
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
