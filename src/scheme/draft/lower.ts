import { ANSI_NAMES } from '../../color/ansi.js'
import { textColor } from '../fallback/ansi.js'
import { pageOf } from '../fallback/page.js'
import { approximations } from '../fallback/palette.js'
import { attributeKeys, type Background, type Entry, type Environment, type Swatch } from '../model.js'
import { deriver, type Context } from './derive.js'
import { withoutReferences } from './references.js'
import { asPaint } from './spec.js'
import { spread } from './spread.js'
import { CHANNELS, type Approximation, type Definition, type DraftEntry } from './types.js'

export interface Draft {
  readonly background: Background
  readonly environments: readonly Environment[]
  readonly approximate: Approximation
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

function swatchesOf(definitions: readonly Definition[], context: Context): Swatch[] {
  const { background, environments, approximate } = context
  const page = pageOf(context.definitions.get('normal')?.spec ?? {}, 16, background === 'dark')
  const swatches = new Map<string, Swatch>()
  for (const { spec, position } of definitions.flatMap((definition) => [definition, ...definition.overrides])) {
    for (const paint of CHANNELS.flatMap(({ both, gui }) => asPaint(spec[gui] ?? spec[both]) ?? [])) {
      const { hex, pins } = paint
      if (swatches.has(`${hex}${pins[256]}`)) continue
      const { index, reason } =
        pins[256] === undefined ? approximate(paint) : { index: Number(pins[256]), reason: 'pinned' }
      const basic = environments.includes(16) || environments.includes(8)
      const ansi = basic
        ? (pins[16] ??
          ANSI_NAMES[textColor(hex, { ...page.bg, isPage: true }, 16, hex === page.fg.hex ? 'body' : 'accent')])
        : undefined
      swatches.set(`${hex}${pins[256]}`, {
        hex,
        background,
        xterm: Number.isNaN(index) ? undefined : index,
        ansi,
        reason,
        position,
      })
    }
  }
  return [...swatches.values()]
}

/** Works out every attribute of a draft for every environment. */
export function lower(draft: Draft): { entries: Entry[]; palette: Swatch[] } {
  const { background, environments } = draft
  const stated = withoutReplaced(draft.entries)
  const normal = stated.filter(isDraftDefinition).findLast((definition) => keyOf(definition) === 'normal')
  const drafted = stated.map((entry) => (isDraftDefinition(entry) ? withoutReferences(entry, normal) : entry))
  const definitions = drafted.filter(isDraftDefinition)
  const context: Context = {
    background,
    environments,
    definitions: new Map(definitions.map((definition) => [keyOf(definition), definition])),
    approximate: approximations(environments.includes(256) ? definitions : [], draft.approximate),
  }
  const derive = deriver(context)
  const dirty = new Map<string, Set<string>>()
  const runs: { entry: Entry; phase: number }[][] = [[]]
  for (const entry of drafted) {
    if (entry.kind === 'raw') runs.push([{ entry, phase: 0 }], [])
    else if (entry.kind !== 'definition') runs.at(-1)?.push({ entry, phase: 0 })
    else {
      const set = dirty.get(keyOf(entry)) ?? new Set()
      const lines = spread(entry, environments, derive, set)
      for (const line of lines)
        if (line.entry.kind === 'highlight') attributeKeys(line.entry.attributes).forEach((key) => set.add(key))
      dirty.set(keyOf(entry), set)
      runs.at(-1)?.push(...lines)
    }
  }
  const entries = runs.flatMap((run) => run.sort((a, b) => a.phase - b.phase))
  return {
    entries: entries.map(({ entry }) => ({ ...entry, when: { ...entry.when, background } })),
    palette: swatchesOf(definitions, context),
  }
}
