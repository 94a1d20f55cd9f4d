// States what an option changes in a group.
import type { AttributeKey } from '../../model/attributes.js'
import { keysRead, type Seen, type Snapshot, type Variant } from '../observe/observed.js'
import { agreesWith, changesFor } from './scopes.js'
import { toValue, type Change, type Stated } from './statement.js'

/** What turns a group that looks like `before` into `after`. */
export function difference(
  before: Seen | undefined,
  after: Seen | undefined,
  byDefault: Seen | undefined,
  keys: readonly AttributeKey[],
): Stated {
  if (after?.link !== undefined) return after.link === before?.link ? {} : { link: after.link }
  // Under a link, a group has its defaults.
  const [from, linked] = before?.link === undefined ? [before, false] : [byDefault, true]
  const changed = keys.filter((key) => after?.[key] !== from?.[key])
  if (linked && changed.length === 0)
    return Object.fromEntries(
      keys.filter((key) => /^(gui|c?term)$/.test(key)).map((key) => [key, toValue(key, after?.[key])]),
    )
  return Object.fromEntries(changed.map((key) => [key, toValue(key, after?.[key])]))
}

/** `style` stands for `term` too, which matters only where there are no colors. */
function withOneStyle(stated: Stated, places: readonly Snapshot[]): Stated {
  const { gui, cterm, term = places.some(({ environment }) => environment === 0) ? undefined : gui, ...rest } = stated
  const isOne = gui !== undefined && [cterm, term].every((other) => JSON.stringify(other) === JSON.stringify(gui))
  return isOne ? { ...rest, style: gui } : stated
}

/** `places` are those of the variant that the group is stated for. With `derive`, no default shows under a link. */
export function optionChanges(
  group: string,
  { snapshots, variations }: Variant,
  places: readonly Snapshot[],
  derive: boolean,
): Change[] {
  const key = group.toLowerCase()
  return variations.flatMap(({ option, value, snapshots: varied }): Change[] => {
    const cases = places.map((place) => {
      const after = varied[snapshots.indexOf(place)]?.groups.get(key)
      return { editor: place.editor, environment: place.environment, usual: place, after }
    })
    const fixes = cases.flatMap((place) => {
      const { groups, defaults } = place.usual
      if (groups.get(key) === place.after) return []
      const stated = difference(
        groups.get(key),
        place.after,
        derive ? undefined : defaults.get(key),
        keysRead(place, place.after),
      )
      return Object.entries(stated).map(([name, wanted]) => ({ place, key: name, value: wanted }))
    })
    const changes = changesFor(fixes, cases, (place, name, wanted) => agreesWith(place, place.after, name, wanted))
    return changes.map(({ where, stated }) => ({
      where,
      stated: withOneStyle(stated, places),
      option: [option, value],
    }))
  })
}
