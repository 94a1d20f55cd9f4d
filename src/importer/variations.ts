// States what an option changes in a group.
import type { AttributeKey } from '../model/attributes.js'
import type { Environment } from '../model/model.js'
import { keysRead, type Seen, type Side } from './observed.js'
import { merged, toValue, type Change, type Stated } from './statement.js'

function difference(
  before: Seen | undefined,
  after: Seen | undefined,
  byDefault: Seen | undefined,
  keys: readonly AttributeKey[],
): Stated {
  if (after?.link !== undefined) return after.link === before?.link ? {} : { link: after.link }
  // Under a link, a group has its defaults.
  const [from, linked] = before?.link === undefined ? [before, false] : [byDefault, true]
  const changed = keys.filter((key) => after?.[key] !== from?.[key])
  if (linked && changed.length === 0) return { style: 'none' }
  return Object.fromEntries(changed.map((key) => [key, toValue(key, after?.[key])]))
}

/** With `only`, what changes in that environment is taken to change in all. */
export function optionChanges(
  group: string,
  { views, variations }: Side,
  neovim: boolean,
  only?: Environment,
): Change[] {
  const key = group.toLowerCase()
  return variations.flatMap(({ option, value, views: varied }): Change[] => {
    const places = [...views]
      .filter(([environment]) => (only ?? environment) === environment)
      .map(([environment, { groups, defaults }]) => {
        const after = varied.get(environment)?.groups.get(key)
        const reads = keysRead(environment, neovim, after)
        return { environment, after, reads, stated: difference(groups.get(key), after, defaults.get(key), reads) }
      })
    const union = places.reduce((sum: Stated, { stated }) => ({ ...sum, ...stated }), {})
    const same = (first: unknown, second: unknown): boolean => JSON.stringify(first) === JSON.stringify(second)
    // One override serves if every environment ends up with what it says.
    const serves = places.every(({ after, reads }) =>
      'link' in union
        ? after?.link === union.link && Object.keys(union).length === 1
        : after?.link === undefined &&
          !('style' in union) &&
          reads.every((one) => !(one in union) || same(union[one], toValue(one, after?.[one]))),
    )
    if (Object.keys(union).length === 0) return []
    const changes =
      serves || only
        ? [{ environments: undefined, stated: union }]
        : merged(new Map(places.map(({ environment, stated }) => [environment, stated])))
    return changes.map((change) => ({ ...change, option: [option, value] }))
  })
}
