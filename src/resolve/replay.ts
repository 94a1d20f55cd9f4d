// Does to a table of groups what an editor does as it loads the scheme.
import { drawnNumber, nameAtEight } from '../color/ansi.js'
import { accepts, isNeovim } from '../editors/capabilities.js'
import { defaultGroups } from '../editors/defaults.js'
import type { AttributeKey, HighlightArgs } from '../model/attributes.js'
import { passes, tierOf } from '../model/condition.js'
import type { Position } from '../model/diagnostic.js'
import type { Condition, HighlightEntry, LinkEntry, Model, TerminalColor, Tier } from '../model/model.js'
import { joinStyles, splitStyles } from '../model/styles.js'
import { factsOf, valueOf, type Conditions } from './facts.js'
import { startFlow } from './raw-flow.js'
import { isTrue, type Facts, type Known } from './vim-expression.js'

export interface GroupState {
  readonly name: string
  readonly attributes: Partial<Record<AttributeKey, string>>
  link?: string | undefined
  /** With 8 colors: its bold came from a bright foreground, and goes with that. */
  boldByColor?: boolean
  /** Whether the scheme said anything about the group. */
  defined: boolean
  /** Whether that depends on something that cannot be known. */
  uncertain: boolean
  position?: Position | undefined
}

/** Something in a scheme whose effect cannot be worked out without running it. */
export interface Unknown {
  readonly what: 'raw code' | 'expression'
  readonly position?: Position | undefined
}

export interface Replayed {
  /** By lower-case name. */
  readonly groups: ReadonlyMap<string, GroupState>
  readonly terminal: readonly TerminalColor[]
  readonly unknown: readonly Unknown[]
}

const OF_NORMAL: Readonly<Record<string, AttributeKey>> = { fg: 'ctermfg', bg: 'ctermbg', ul: 'ctermul' }

function currentTier({ detect, tiers }: Model, { environment }: Conditions, facts: Facts): Tier {
  if (environment === 'gui') return 'gui'
  const truecolor = detect.truecolor && isTrue(valueOf(detect.truecolor, facts))
  if ((truecolor ?? environment === 'truecolor') && tiers.includes('truecolor')) return 'truecolor'
  const colors = detect.colors && valueOf(detect.colors, facts)
  return tierOf(tiers, Number(colors ?? facts.option('t_Co')))
}

/** A cterm color is looked up as the line is read, and so depends on the terminal and on `Normal` at that moment. */
function ctermValue(value: string, colors: number, normal: HighlightArgs): string {
  const source = OF_NORMAL[value]
  if (source) return normal[source] ?? 'NONE'
  return String(drawnNumber(value, colors) ?? 'NONE')
}

function highlight(state: GroupState, given: HighlightArgs, colors: number, normal: HighlightArgs, model: Model): void {
  const { attributes } = state
  const setBold = (bold: boolean): void => {
    const others = splitStyles(attributes.cterm).filter((style) => style !== 'bold')
    attributes.cterm = joinStyles(bold ? ['bold', ...others] : others)
    state.boldByColor = bold
  }
  if (given.ctermfg !== undefined && state.boldByColor) setBold(false)
  if (given.cterm !== undefined) state.boldByColor = false
  Object.assign(attributes, given)
  for (const key of ['ctermfg', 'ctermbg', 'ctermul'] as const) {
    if (given[key] !== undefined) attributes[key] = ctermValue(given[key], colors, normal)
  }
  // With 8 colors a named foreground sets or clears bold, unless a `cterm=` follows it.
  const named = colors === 8 ? nameAtEight(given.ctermfg) : undefined
  if (named !== undefined && (model.layout.stylesFirst || given.cterm === undefined)) setBold(named >= 8)
  state.link = undefined
}

export function replay(model: Model, setting: Conditions): Replayed {
  const { editor, environment, background } = setting
  const groups = new Map<string, GroupState>()
  for (const [name, { link, ...attributes }] of defaultGroups(editor, environment, background)) {
    groups.set(name.toLowerCase(), { name, attributes, link, defined: false, uncertain: false })
  }
  for (const [name, { ctermfg }] of environment === 8 ? defaultGroups(editor, 16, background) : []) {
    const state = groups.get(name.toLowerCase())
    if (state && Number(ctermfg) >= 8) state.boldByColor = true
  }
  const locals = new Map<string, Known>()
  const facts = factsOf(setting, locals)
  const flow = startFlow(facts, locals)
  const tier = currentTier(model, setting, facts)
  for (const variable of Object.values(model.detect)) if (variable) locals.set(variable.name, valueOf(variable, facts))
  const unknown: Unknown[] = []
  let terminal: readonly TerminalColor[] = []

  function holds({ background: only, tiers, tests, vimOnly }: Condition): boolean | undefined {
    if ((only && only !== background) || (tiers && !tiers.includes(tier)) || (vimOnly && isNeovim(editor))) return false
    let known = true
    for (const test of tests ?? []) {
      const value = locals.get(test.variable)
      if (value === undefined) known = false
      else if (!passes(test, value)) return false
    }
    return known || undefined
  }

  function define(entry: HighlightEntry | LinkEntry, certain: boolean): void {
    if (!accepts(editor, entry)) return
    const key = entry.group.toLowerCase()
    const state = groups.get(key) ?? { name: entry.group, attributes: {}, defined: false, uncertain: false }
    groups.set(key, state)
    state.uncertain ||= !certain
    // A doubtful entry never replaces what the scheme has surely said, but it is better than nothing at all.
    if (!certain && state.defined) return
    state.defined = true
    state.position = entry.position
    if (entry.kind === 'link') state.link = entry.target === 'NONE' ? undefined : entry.target
    else highlight(state, entry.attributes, Number(facts.option('t_Co')), groups.get('normal')?.attributes ?? {}, model)
  }

  for (const entry of model.entries) {
    const applies = holds(entry.when)
    if (applies === false || entry.kind === 'comment') continue
    if (entry.kind === 'raw') {
      if (!flow.follow(entry.code)) unknown.push({ what: 'raw code', position: entry.position })
      continue
    }
    const reached = flow.reached()
    if (reached === false) continue
    if (entry.kind === 'terminal') terminal = entry.colors
    else if (entry.kind === 'variable') {
      locals.set(entry.variable.name, valueOf(entry.variable, facts))
      if (locals.get(entry.variable.name) === undefined) unknown.push({ what: 'expression', position: entry.position })
    } else define(entry, applies === true && reached === true)
  }
  return { groups, terminal, unknown }
}
