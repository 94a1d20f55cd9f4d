// Follows the conditions of a scheme as an editor would, to find the entries that it comes to.
import { accepts, supports } from '../editors/capabilities.js'
import { passes, tierOf } from '../model/condition.js'
import type { Position } from '../model/diagnostic.js'
import { isDefinition } from '../model/model.js'
import type { Condition, Entry, HighlightEntry, LinkEntry, Model, Tier } from '../model/model.js'
import type { TerminalColor, TerminalEntry } from '../model/model.js'
import { factsOf, valueOf, type Conditions } from './facts.js'
import { startFlow } from './raw-flow.js'
import { isTrue, type Facts, type Known } from './vim-expression.js'

/** Something in a scheme whose effect cannot be worked out without running it. */
export interface Unknown {
  readonly what: 'raw code' | 'expression'
  readonly position?: Position | undefined
}

export interface Reached {
  /** In order, as far as the editor accepts them. */
  readonly definitions: readonly (HighlightEntry | LinkEntry)[]
  /** Those of them that hang on something that cannot be known. */
  readonly doubtful: ReadonlySet<Entry>
  readonly terminal: readonly TerminalColor[]
  readonly unknown: readonly Unknown[]
}

export function currentTier({ detect, tiers }: Model, { environment }: Conditions, facts: Facts): Tier {
  if (environment === 'gui') return 'gui'
  const truecolor = detect.truecolor && isTrue(valueOf(detect.truecolor, facts))
  if ((truecolor ?? environment === 'truecolor') && tiers.includes('truecolor')) return 'truecolor'
  const colors = detect.colors && valueOf(detect.colors, facts)
  return tierOf(tiers, Number(colors ?? facts.option('t_Co')))
}

function terminalAfter({ colors, numbers }: TerminalEntry, before: readonly TerminalColor[]): TerminalColor[] {
  return colors.map((color, number) => (numbers?.includes(number) === false ? (before[number] ?? color) : color))
}

/** The entries that an editor may come to on a background, whatever the options are, and as far as it accepts them. */
export function entriesFor({ entries }: Model, { editor, background }: Conditions): Entry[] {
  return entries.filter(
    (entry) =>
      (entry.when.background ?? background) === background &&
      supports(editor, entry.when.editor) &&
      (isDefinition(entry) ? accepts(editor, entry) : entry.kind !== 'comment'),
  )
}

/** `entries` are `entriesFor` these conditions. */
export function reach(model: Model, entries: readonly Entry[], conditions: Conditions): Reached {
  const locals = new Map<string, Known>()
  const facts = factsOf(conditions, locals)
  const flow = startFlow(facts, locals)
  const tier = currentTier(model, conditions, facts)
  for (const variable of Object.values(model.detect)) if (variable) locals.set(variable.name, valueOf(variable, facts))
  const unknown: Unknown[] = []
  let terminal: readonly TerminalColor[] = []

  /** Undefined where it hangs on a variable whose value cannot be known. */
  function holds({ tiers, tests }: Condition): boolean | undefined {
    if (tiers && !tiers.includes(tier)) return false
    if (!tests) return true
    let known = true
    for (const test of tests) {
      const value = locals.get(test.variable)
      if (value === undefined) known = false
      else if (!passes(test, value)) return false
    }
    return known ? true : undefined
  }

  const definitions: (HighlightEntry | LinkEntry)[] = []
  const doubtful = new Set<Entry>()
  for (const entry of entries) {
    const applies = holds(entry.when)
    if (applies === false) continue
    if (entry.kind === 'raw') {
      if (!flow.follow(entry.code)) unknown.push({ what: 'raw code', position: entry.position })
      continue
    }
    const reached = flow.reached()
    if (reached === false) continue
    if (entry.kind === 'terminal') terminal = terminalAfter(entry, terminal)
    else if (entry.kind === 'variable') {
      locals.set(entry.variable.name, valueOf(entry.variable, facts))
      if (locals.get(entry.variable.name) === undefined) unknown.push({ what: 'expression', position: entry.position })
    } else if (isDefinition(entry)) {
      definitions.push(entry)
      if (applies !== true || reached !== true) doubtful.add(entry)
    }
  }
  return { definitions, doubtful, terminal, unknown }
}
