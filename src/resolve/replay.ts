// Does to a table of groups what an editor does as it loads the scheme.
import { drawnNumber, nameAtEight } from '../color/ansi.js'
import { memoize } from '../color/memoize.js'
import { defaultGroup, defaultNames } from '../editors/defaults.js'
import type { AttributeKey, HighlightArgs } from '../model/attributes.js'
import type { Position } from '../model/diagnostic.js'
import type { GroupEntry, Model } from '../model/model.js'
import { joinStyles, splitStyles } from '../model/styles.js'
import type { Conditions } from './facts.js'
import { reach, stepsOf, type Certainty, type Reached } from './reach.js'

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

/** By lower-case name. */
export type GroupStates = ReadonlyMap<string, GroupState>

/** Takes a name in lower case. */
export type StateOf = (key: string) => GroupState | undefined

const CTERM_COLORS = ['ctermfg', 'ctermbg', 'ctermul'] as const

const OF_NORMAL: Readonly<Record<string, AttributeKey>> = { fg: 'ctermfg', bg: 'ctermbg', ul: 'ctermul' }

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
  for (const key of CTERM_COLORS) {
    if (given[key] !== undefined) attributes[key] = ctermValue(given[key], colors, normal)
  }
  // With 8 colors a named foreground sets or clears bold, unless a `cterm=` follows it.
  const named = colors === 8 ? nameAtEight(given.ctermfg) : undefined
  if (named !== undefined && (model.layout.stylesFirst || given.cterm === undefined)) setBold(named >= 8)
  state.link = undefined
}

const defaultsByKey = memoize((place: string): StateOf => {
  const { editor, environment, background } = JSON.parse(place) as Place
  return memoize((key: string): GroupState | undefined => {
    const name = defaultNames(editor).get(key)
    if (name === undefined) return undefined
    const { link, ...attributes } = defaultGroup(name, editor, environment, background) ?? {}
    const boldByColor = environment === 8 && Number(defaultGroup(name, editor, 16, background)?.ctermfg) >= 8
    return { name, attributes, link, boldByColor, defined: false, uncertain: false, position: undefined }
  })
})

type Place = Omit<Conditions, 'globals'>

/** Finds a group as `:highlight clear` leaves it. */
export function defaultsIn({ editor, environment, background }: Place): StateOf {
  return defaultsByKey(JSON.stringify({ editor, environment, background }))
}

/** All groups as `:highlight clear` leaves them. */
export function defaultStates(place: Place): Map<string, GroupState> {
  const defaults = defaultsIn(place)
  const states = new Map<string, GroupState>()
  for (const key of defaultNames(place.editor).keys()) states.set(key, defaults(key) as GroupState)
  return states
}

/** A definition that the editor comes to. */
export interface Replayed {
  readonly entry: GroupEntry
  readonly certainty: Certainty
}

/** The groups that these definitions touch, as they are afterwards. */
export function replay(definitions: readonly Replayed[], model: Model, conditions: Conditions): GroupStates {
  const defaults = defaultsIn(conditions)
  const colors = typeof conditions.environment === 'number' ? conditions.environment : 256
  const groups = new Map<string, GroupState>()

  function stateOf(name: string): GroupState {
    const key = name.toLowerCase()
    const known = groups.get(key)
    if (known) return known
    const start = defaults(key)
    const state: GroupState = {
      name: start?.name ?? name,
      attributes: Object.assign({}, start?.attributes),
      link: start?.link,
      boldByColor: start?.boldByColor ?? false,
      defined: false,
      uncertain: false,
      position: undefined,
    }
    groups.set(key, state)
    return state
  }

  for (const { entry, certainty } of definitions) {
    const state = stateOf(entry.group)
    state.uncertain ||= certainty === 'doubtful'
    // A doubtful entry never replaces what the scheme has surely said, but it is better than nothing at all.
    if (certainty === 'doubtful' && state.defined) continue
    state.defined = true
    const isInTerminal = entry.kind === 'highlight' && typeof conditions.environment === 'number'
    state.position = (isInTerminal && entry.terminalPosition) || entry.position
    if (entry.kind === 'link') state.link = entry.target === 'NONE' ? undefined : entry.target
    else
      highlight(state, entry.attributes, colors, (groups.get('normal') ?? defaults('normal'))?.attributes ?? {}, model)
  }
  return groups
}

/** A scheme as an editor has it once it is loaded. */
export interface Loaded extends Reached {
  readonly conditions: Conditions
  /** The editor's own groups too. */
  readonly groups: GroupStates
}

export function load(model: Model, conditions: Conditions, steps = stepsOf(model, conditions)): Loaded {
  const reached = reach(model, steps, conditions)
  const replayed: Replayed[] = []
  reached.blocks.forEach((certainty, block) =>
    block.definitions.forEach((entry) => replayed.push({ entry, certainty })),
  )
  const groups = defaultStates(conditions)
  replay(replayed, model, conditions).forEach((state, key) => groups.set(key, state))
  return { conditions, groups, ...reached }
}
