// Turns a draft, which is what an author said, into the model's entries, which are what an editor is told.
import type { Approximation, Definition, DraftEntry } from '../draft/draft.js'
import { withoutReferences } from '../draft/references.js'
import { asWritten } from '../draft/spec.js'
import { approximations } from '../fallback/xterm/approximate.js'
import { attributeKeys, type AttributeKey } from '../model/attributes.js'
import type { Background, Entry, Environment, Swatch } from '../model/model.js'
import { lowerDefinition } from './definition.js'
import { deriver, type Context, type Derive } from './derive.js'
import { swatchesOf } from './swatches.js'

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

/** In the order of the file. Nothing moves across raw code. */
function entriesOf(drafted: readonly DraftEntry[], environments: readonly Environment[], derive: Derive): Entry[] {
  const entries: Entry[] = []
  let pending: { readonly entry: Entry; readonly rank: number }[] = []
  const flush = (): void => {
    for (const { entry } of pending.sort((a, b) => a.rank - b.rank)) entries.push(entry)
    pending = []
  }
  // A definition restates whatever the one before it set, so the last tells of all.
  const setBefore = new Map<string, AttributeKey[]>()
  for (const entry of drafted) {
    if (entry.kind === 'raw') flush()
    if (entry.kind !== 'definition') {
      pending.push({ entry, rank: 0 })
      continue
    }
    const lowered = lowerDefinition(entry, { environments, derive, alreadySet: setBefore.get(keyOf(entry)) ?? [] })
    const set = lowered.flatMap((one) => (one.entry.kind === 'highlight' ? attributeKeys(one.entry.attributes) : []))
    setBefore.set(keyOf(entry), set)
    pending.push(...lowered)
  }
  flush()
  return entries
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
  return {
    entries: entriesOf(drafted, environments, derive).map((entry) => ({
      ...entry,
      when: { ...entry.when, background },
    })),
    palette: swatchesOf(definitions, context, derive),
  }
}
