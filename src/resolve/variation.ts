// Resolves a scheme again with other options, and works out only the groups that they change.
import { memoize } from '../color/memoize.js'
import { groupBy } from '../model/group-by.js'
import type { Entry, Model } from '../model/model.js'
import type { Conditions } from './facts.js'
import { lookOf } from './look.js'
import { reach, type Reached } from './reach.js'
import { defaultsIn, load, replay, type GroupState } from './replay.js'
import { resolveLoaded, type Resolved } from './resolve.js'

export interface Variations {
  /** With the conditions as they were given. */
  readonly usual: Resolved
  /** The same with these `g:` variables. Its `groups` are only those that may look otherwise than usual. */
  readonly vary: (globals: Conditions['globals']) => Resolved
}

const keyOf = ({ group }: { readonly group: string }): string => group.toLowerCase()

/** The groups that have a definition in `first` which `second` lacks, or is less sure of. */
function onlyIn(first: Reached, second: Reached, ofSecond: ReadonlySet<Entry>): string[] {
  return first.definitions
    .filter((entry) => !ofSecond.has(entry) || first.doubtful.has(entry) !== second.doubtful.has(entry))
    .map(keyOf)
}

export function variationsOf(model: Model, conditions: Conditions): Variations {
  const loaded = load(model, conditions)
  const usual = resolveLoaded(loaded)
  const usualDefinitions = new Set(loaded.definitions)
  const links = usual.groups.flatMap((look) => look.links.map((target) => ({ target, name: look.name })))
  const linksTo = groupBy(links, ({ target }) => target.toLowerCase())

  function vary(globals: Conditions['globals']): Resolved {
    const varied = { ...conditions, globals }
    const reached = reach(model, varied)
    const changed = new Set([
      ...onlyIn(reached, loaded, usualDefinitions),
      ...onlyIn(loaded, reached, new Set(reached.definitions)),
    ])
    // Every group is drawn on Normal, and may borrow its colors.
    if (changed.has('normal')) return resolveLoaded(load(model, varied))
    const definitions = reached.definitions.filter((entry) => changed.has(keyOf(entry)) || keyOf(entry) === 'normal')
    const states = replay({ ...reached, definitions }, model, varied)
    const defaults = defaultsIn(varied)
    const stateOf = (key: string): GroupState | undefined =>
      changed.has(key) ? (states.get(key) ?? defaults(key)) : loaded.groups.get(key)
    const look = memoize((name: string) => {
      const before = usual.look(name)
      const isChanged = [name, ...before.links].some((group) => changed.has(group.toLowerCase()))
      return isChanged ? lookOf(name, stateOf, varied) : before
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
