import { ctermNumber } from '../../color/ansi.js'
import { approximations } from '../fallback/palette.js'
import { attributeKeys, type Background, type Entry, type Environment, type Swatch } from '../model.js'
import { deriver, type Context, type Derive } from './derive.js'
import { withoutReferences } from './references.js'
import { asPaint, asWritten } from './spec.js'
import { spread, type Phased } from './spread.js'
import { CHANNELS, type Approximation, type Definition, type DraftEntry, type Paint } from './types.js'

export interface Draft {
  readonly background: Background
  readonly environments: readonly Environment[]
  readonly approximate: Approximation
  readonly literal: boolean
  readonly entries: readonly DraftEntry[]
}

const keyOf = (definition: Definition): string => definition.group.toLowerCase()
const isDraftDefinition = (entry: DraftEntry): entry is Definition => entry.kind === 'definition'

/** Drops each definition that a later one replaces with no raw code between them. */
function withoutReplaced(entries: readonly DraftEntry[]): DraftEntry[] {
  const seen = new Set<string>()
  const survives = (entry: DraftEntry): boolean => {
    if (entry.kind === 'raw') seen.clear()
    if (entry.kind !== 'definition' && entry.kind !== 'terminal') return true
    const key = entry.kind === 'terminal' ? ':terminal' : keyOf(entry)
    return !seen.has(key) && Boolean(seen.add(key))
  }
  return entries.toReversed().filter(survives).reverse()
}

function swatchesOf(
  definitions: readonly Definition[],
  { background, environments, approximate }: Context,
  derive: Derive,
): Swatch[] {
  const swatches = new Map<string, Swatch>()
  const basic = ([16, 8] as const).find((depth) => environments.includes(depth))
  const seen = new Set<Paint>()

  function add(group: string, { spec, position }: Pick<Definition, 'spec' | 'position'>): void {
    CHANNELS.forEach(({ both, gui }) => {
      const paint = asPaint(spec[gui] ?? spec[both])
      if (!paint || seen.has(paint)) return
      seen.add(paint)
      const pin = paint.pins[256]
      if (swatches.has(`${paint.hex}${pin}`)) return
      const { index, reason } =
        pin === undefined ? approximate(paint) : { index: ctermNumber(pin, 256), reason: 'pinned' }
      // Underlines have no color there, so theirs is shown as that of text.
      const ansi =
        basic &&
        (both === 'bg' ? derive(group, { bg: paint }, basic).ctermbg : derive(group, { fg: paint }, basic).ctermfg)
      swatches.set(`${paint.hex}${pin}`, { hex: paint.hex, background, xterm: index, ansi, reason, position })
    })
  }

  definitions.forEach((definition) => {
    add(definition.group, definition)
    definition.overrides.forEach((override) => add(definition.group, override))
  })
  return [...swatches.values()]
}

/** Works out every attribute of a draft for every environment. */
export function lower(draft: Draft): { entries: Entry[]; palette: Swatch[] } {
  const { background, environments, literal } = draft
  const stated = withoutReplaced(draft.entries).map((entry) =>
    literal && isDraftDefinition(entry) ? { ...entry, spec: asWritten(entry.spec), literal } : entry,
  )
  const normal = stated.filter(isDraftDefinition).findLast((definition) => keyOf(definition) === 'normal')
  const drafted = stated.map((entry) => (isDraftDefinition(entry) ? withoutReferences(entry, normal) : entry))
  const definitions = drafted.filter(isDraftDefinition)
  const context: Context = {
    background,
    environments,
    literal,
    definitions: new Map(definitions.map((definition) => [keyOf(definition), definition])),
    approximate: approximations(environments.includes(256) ? definitions : [], draft.approximate),
  }
  const derive = deriver(context)
  // A definition restates whatever the one before it set, so the last tells of all.
  const earlier = new Map<string, Phased[]>()
  const runs: { entry: Entry; phase: number }[][] = [[]]
  drafted.forEach((entry) => {
    if (entry.kind === 'raw') runs.push([{ entry, phase: 0 }], [])
    else if (entry.kind !== 'definition') runs.at(-1)?.push({ entry, phase: 0 })
    else {
      const before = earlier.get(keyOf(entry))
      const dirty = before?.flatMap((line) =>
        line.entry.kind === 'highlight' ? attributeKeys(line.entry.attributes) : [],
      )
      const lines = spread(entry, environments, derive, dirty ?? [])
      earlier.set(keyOf(entry), lines)
      runs.at(-1)?.push(...lines)
    }
  })
  const entries = runs.flatMap((run) => run.sort((a, b) => a.phase - b.phase))
  const always = { background }
  return {
    entries: entries.map(({ entry }) => ({
      ...entry,
      when: (entry.when.tiers ?? entry.when.tests) ? { ...entry.when, background } : always,
    })),
    palette: swatchesOf(definitions, context, derive),
  }
}
