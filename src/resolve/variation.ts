// Resolves a scheme again with other options, and works out only the groups that they change.
import { memoize } from '../color/memoize.js'
import { groupBy } from '../model/group-by.js'
import { isDefinition, type Entry, type Model } from '../model/model.js'
import type { Conditions } from './facts.js'
import { looksIn } from './look.js'
import { entriesFor, reach, type Reached } from './reach.js'
import { defaultsIn, load, replay, type GroupState } from './replay.js'
import { resolveLoaded, type Resolved } from './resolve.js'

export interface Variations {
  /** With the conditions as they were given. */
  readonly usual: Resolved
  /** The same with these `g:` variables. Its `groups` are only those that may look otherwise than usual. */
  readonly vary: (globals: Conditions['globals']) => Resolved
}

type Definition = Reached['definitions'][number]

const keyOf = ({ group }: { readonly group: string }): string => group.toLowerCase()

/** The definitions that only one of the two comes to, or that one is less sure of. Both keep the order of `entries`. */
function differing(entries: readonly Entry[], first: Reached, second: Reached): Definition[] {
  let inFirst = 0
  let inSecond = 0
  return entries.filter((entry): entry is Definition => {
    const isInFirst = first.definitions[inFirst] === entry
    const isInSecond = second.definitions[inSecond] === entry
    inFirst += Number(isInFirst)
    inSecond += Number(isInSecond)
    return isInFirst !== isInSecond || first.doubtful.has(entry) !== second.doubtful.has(entry)
  })
}

export function variationsOf(model: Model, conditions: Conditions): Variations {
  const entries = entriesFor(model, conditions)
  const loaded = load(model, conditions, entries)
  const usual = resolveLoaded(loaded)
  const definitionsOf = groupBy(entries.filter(isDefinition), keyOf)
  const links = usual.groups.flatMap((look) => look.links.map((target) => ({ target, name: look.name })))
  const linksTo = groupBy(links, ({ target }) => target.toLowerCase())

  function vary(globals: Conditions['globals']): Resolved {
    const varied = { ...conditions, globals }
    const reached = reach(model, entries, varied)
    const changed = new Set(differing(entries, reached, loaded).map(keyOf))
    // Every group is drawn on Normal, and may borrow its colors.
    if (changed.has('normal')) return resolveLoaded(load(model, varied, entries))
    const replayed = new Set(['normal', ...changed].flatMap((key) => definitionsOf.get(key) ?? []))
    const definitions = reached.definitions.filter((entry) => replayed.has(entry))
    const states = replay({ ...reached, definitions }, model, varied)
    const defaults = defaultsIn(varied)
    const stateOf = (key: string): GroupState | undefined =>
      changed.has(key) ? (states.get(key) ?? defaults(key)) : loaded.groups.get(key)
    const lookOf = looksIn(stateOf, varied)
    const isChanged = (group: string): boolean => changed.has(group.toLowerCase())
    const look = memoize((name: string) => {
      const before = usual.look(name)
      const isOther = isChanged(name) || before.links.some(isChanged)
      return isOther ? lookOf(name) : before
    })
    const names = [...changed].flatMap((key) => [
      ...(stateOf(key) ? [key] : []),
      ...(linksTo.get(key) ?? []).map(({ name }) => name.toLowerCase()),
    ])
    return {
      background: usual.background,
      groups: [...new Set(names)].map(look),
      look,
      terminalColors: reached.terminal.map(({ hex }) => hex),
      unknown: reached.unknown,
    }
  }

  return { usual, vary }
}
