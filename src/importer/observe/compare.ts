// Holds what a built source looks like in an editor against what the original did.
import { CURRENT, hasStyle, type Release } from '../../editors/capabilities.js'
import type { AttributeKey } from '../../model/attributes.js'
import { splitStyles } from '../../model/styles.js'
import { concerns, drawnBy, keysRead, type Groups, type Place, type Seen, type Snapshot } from './observed.js'

function appearance(seen: Seen | undefined, place: Place, release: Release): string {
  const shown = (key: AttributeKey): string | undefined => {
    if (key === 'blend' && seen?.blend === '0') return undefined
    if (!/^(gui|c?term)$/.test(key)) return seen?.[key]
    // A copy from Neovim may have styles that Vim lacks.
    return (
      splitStyles(seen?.[key])
        .filter((style) => hasStyle(release, style))
        .join() || undefined
    )
  }
  return keysRead(place, seen)
    .flatMap((key) => (shown(key) === undefined ? [] : `${key}=${shown(key)}`))
    .join(' ')
}

/** The groups that look otherwise in `actual`. Those that only link to one of them are left out. */
export function differingGroups(expected: Snapshot, actual: Groups): string[] {
  const lookIn = (groups: Groups, key: string): string =>
    appearance(drawnBy(key, groups), expected, CURRENT[expected.editor])
  const names = new Map([...actual, ...expected.groups].map(([key, { name }]) => [key, name]))
  // A copy does not say what a link to a group that it lacks should look like.
  const isKnown = (key: string): boolean =>
    concerns(expected, key) && (!expected.isCopy || drawnBy(key, expected.groups) !== undefined)
  const differing = new Set(
    [...names.keys()].filter((key) => isKnown(key) && lookIn(expected.groups, key) !== lookIn(actual, key)),
  )
  const onlyFollows = (key: string): boolean => differing.has(expected.groups.get(key)?.link?.toLowerCase() ?? '')
  return [...differing].filter((key) => !onlyFollows(key)).map((key) => names.get(key) ?? key)
}
