// Turns a draft, which is what an author said, into the model's entries, which are what an editor is told.
import type { Approximation, Definition, DraftColor, DraftEntry } from '../draft/draft.js'
import { withoutReferences } from '../draft/references.js'
import { asWritten } from '../draft/spec.js'
import { approximations } from '../fallback/xterm/approximate.js'
import { attributeKeys, type AttributeKey } from '../model/attributes.js'
import type { Position } from '../model/diagnostic.js'
import type { Background, ColorUse, Editor, Entry, Environment, Swatch } from '../model/model.js'
import { choicesIn, definitionUnder, terminalEntries, withoutAlternatives } from './alternatives.js'
import { lowerFollowers } from './captures/lower.js'
import { lowerDefinition } from './definition.js'
import { deriver, type Context, type Derive } from './derive.js'
import { editorsFor, joinEditors, seenBy, type Ranked } from './editors.js'
import { colorUses } from './named-colors.js'
import { swatchesOf } from './swatches.js'

export interface Draft {
  readonly background: Background
  readonly environments: readonly Environment[]
  readonly approximate: Approximation
  readonly literal: boolean
  /** Whether the nearest declared environment stands in for one that is not declared. */
  readonly hasStandIns: boolean
  readonly entries: readonly DraftEntry[]
  /** The colors that have names. */
  readonly palette: ReadonlyMap<string, DraftColor>
  /** Present if the author called `followCaptures`. */
  readonly followCaptures?: { readonly position: Position | undefined } | undefined
}

const keyOf = (definition: Definition): string => definition.group.toLowerCase()
const isDraftDefinition = (entry: DraftEntry): entry is Definition => entry.kind === 'definition'

/** The entries of a draft that count in one editor: each as the author gave it, and as it is to be lowered. */
type View = ReadonlyMap<DraftEntry, DraftEntry>

/** Leaves out each definition that a later one replaces with no raw code between them. */
function survivors(entries: readonly DraftEntry[], editor: Editor | undefined): [DraftEntry, DraftEntry][] {
  const later = new Set<string>()
  const kept: [DraftEntry, DraftEntry][] = []
  for (const given of entries.toReversed()) {
    const entry = seenBy(editor, given)
    if (!entry) continue
    if (entry.kind === 'raw') later.clear()
    if (entry.kind === 'definition' || entry.kind === 'terminal') {
      const key = entry.kind === 'terminal' ? ':terminal' : keyOf(entry)
      if (later.has(key)) continue
      later.add(key)
    }
    kept.push([given, entry])
  }
  return kept.reverse()
}

/** Neovim draws a capture as its parent until some attribute is set, so one that names none still needs one. */
function asLiteral(definition: Definition): Definition {
  const isEmptyCapture = definition.group.startsWith('@') && Object.keys(definition.spec).length === 0
  return { ...definition, spec: asWritten(isEmptyCapture ? { gui: [] } : definition.spec), literal: true }
}

function viewOf({ entries, literal }: Draft, editor: Editor | undefined): View {
  const kept = survivors(entries, editor).map(
    ([given, entry]) => [given, literal && isDraftDefinition(entry) ? asLiteral(entry) : entry] as const,
  )
  const normal = definitionsIn(new Map(kept)).findLast((definition) => keyOf(definition) === 'normal')
  return new Map(
    kept.map(([given, entry]) => [given, isDraftDefinition(entry) ? withoutReferences(entry, normal) : entry]),
  )
}

const definitionsIn = (view: View): Definition[] => [...view.values()].filter(isDraftDefinition)

const withPlainColors = (view: View): View =>
  new Map([...view].map(([given, entry]) => [given, isDraftDefinition(entry) ? withoutAlternatives(entry) : entry]))

/** The definitions with no option changed, and then under each choice that changes a color. */
function looksToFit(definitions: readonly Definition[]): (readonly Definition[])[] {
  const choices = new Map(definitions.flatMap(choicesIn).map((choice) => [JSON.stringify(choice), choice]))
  if (choices.size === 0) return [definitions]
  return [[], ...choices.values()].map((choice) => definitions.map((one) => definitionUnder(choice, one)))
}

function lowerView(view: View, { environments, hasStandIns }: Draft, derive: Derive): Map<DraftEntry, Ranked[]> {
  // A definition restates whatever the one before it set, so the last tells of all.
  const setBefore = new Map<string, AttributeKey[]>()
  function lowerEntry(entry: DraftEntry): Ranked[] {
    if (entry.kind === 'terminal') return terminalEntries(entry).map((one) => ({ entry: one, rank: 0 }))
    if (entry.kind !== 'definition') return [{ entry, rank: 0 }]
    const lowered = lowerDefinition(entry, {
      environments,
      hasStandIns,
      derive,
      alreadySet: setBefore.get(keyOf(entry)) ?? [],
    })
    const set = lowered.flatMap((one) => (one.entry.kind === 'highlight' ? attributeKeys(one.entry.attributes) : []))
    setBefore.set(keyOf(entry), set)
    return lowered
  }
  return new Map([...view].map(([given, entry]) => [given, lowerEntry(entry)]))
}

/** By rank, but nothing moves across raw code. */
function inFileOrder(ranked: readonly Ranked[]): Entry[] {
  const runs: Ranked[][] = [[]]
  for (const one of ranked) {
    if (one.entry.kind === 'raw') runs.push([])
    runs.at(-1)?.push(one)
  }
  return runs.flatMap((run) => run.sort((a, b) => a.rank - b.rank)).map(({ entry }) => entry)
}

/** Works out every attribute of a draft for every environment. */
export function lower(draft: Draft): { entries: Entry[]; palette: Swatch[]; colorUses: ColorUse[] } {
  const { background, environments, literal, hasStandIns, followCaptures } = draft
  const stated = editorsFor(draft.entries).map((editor) => viewOf(draft, editor))
  const views = stated.map(withPlainColors)
  const all = views.flatMap(definitionsIn)
  // A color has one number, whichever editor draws it.
  const approximate = approximations(
    environments.includes(256) ? looksToFit(stated.flatMap(definitionsIn)) : [],
    draft.approximate,
  )
  const contextOf = (definitions: readonly Definition[]): Context => ({
    background,
    environments,
    literal,
    approximate,
    definitions: new Map(definitions.map((definition) => [keyOf(definition), definition])),
  })
  const lowered = views.map((view) => lowerView(view, draft, deriver(contextOf(definitionsIn(view)))))
  const ranked = draft.entries.flatMap((given) => joinEditors(lowered.map((view) => view.get(given) ?? [])))
  const copies: Definition[] = []
  if (followCaptures) {
    const [inVim = contextOf([]), inNeovim = inVim] = views.map((view) => contextOf(definitionsIn(view)))
    const scheme = { ...draft, definitions: { vim: inVim.definitions, nvim: inNeovim.definitions } }
    const surroundings = { environments, hasStandIns, derive: deriver({ ...inVim, literal: false }), alreadySet: [] }
    const followers = lowerFollowers(scheme, surroundings, followCaptures.position)
    ranked.push(...followers.ranked)
    copies.push(...followers.copies)
  }
  const terminals = views.flatMap((view) => [...view.values()]).filter((entry) => entry.kind === 'terminal')
  const numberOf = (color: DraftColor): string => color.pins[256] ?? String(approximate(color).index)
  return {
    entries: inFileOrder(ranked).map((entry) => ({ ...entry, when: { ...entry.when, background } })),
    palette: swatchesOf(all, contextOf(all)),
    colorUses: draft.palette.size > 0 ? colorUses([...all, ...copies], terminals, numberOf) : [],
  }
}
