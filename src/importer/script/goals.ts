// What the solver has to give a group, so that it looks as it was seen.
import { nameAtEight } from '../../color/ansi.js'
import { parentCapture } from '../../editors/group-names.js'
import type { AttributeKey } from '../../model/attributes.js'
import { splitStyles } from '../../model/styles.js'
import { valueIn, type Goal, type Said } from '../solve/goal.js'
import { isDefault, isUntouched, keysRead, type Seen, type Snapshot } from './observe/observed.js'
import { DEPTHS, namesOf, numberAt, pinAt } from './pins.js'
import type { Value } from './swaps.js'

const isTerminalColor = (key: AttributeKey): boolean => key === 'ctermfg' || key === 'ctermbg' || key === 'ctermul'

/** With 8 colors and no `cterm=`, the foreground decides on bold: its name sets it, and a number undoes a name's. */
function stylesAfter(fg: string, byDefault: Seen | undefined, isBrightByDefault: boolean): string | undefined {
  const named = nameAtEight(fg)
  if (fg === 'omit' || (named === undefined && !isBrightByDefault)) return byDefault?.cterm
  const others = splitStyles(byDefault?.cterm).filter((style) => style !== 'bold')
  return [...(Number(named) >= 8 ? ['bold'] : []), ...others].join() || undefined
}

/** For a source that derives what it does not say: all that is unset is `NONE`. `key` is the group in lower case. */
export function derivedGoal(key: string, snapshot: Snapshot): Goal {
  const { editor, environment } = snapshot
  const seen = snapshot.groups.get(key)
  const wanted = Object.fromEntries(keysRead(snapshot, seen).map((one) => [one, seen?.[one] ?? 'none']))
  const isRightUnset = (one: AttributeKey): boolean => wanted[one] === 'none'
  const untouched = isUntouched(key, snapshot)
  return { editor, environment, link: seen?.link, wanted, isRightUnset, mustSet: true, isUntouched: untouched }
}

/** For a source with `derive: false`. `all` are the snapshots of the other screens. */
export function exactGoal(
  key: string,
  snapshot: Snapshot,
  all: readonly Snapshot[],
  valueOf: (color: string) => Value,
): Goal {
  const { editor, environment, afterOther } = snapshot
  const [seen, byDefault] = [snapshot.groups.get(key), snapshot.defaults.get(key)]
  const depth = DEPTHS.find((one) => one === environment) ?? 256
  const terminalColor = (value: string): string =>
    value.startsWith('#') ? pinAt(valueOf(value).pins, valueOf(value).hex, depth) : value

  /** A default that depends on the background before the load cannot be said as a value. */
  const isLeftOver = (one: AttributeKey): boolean =>
    afterOther !== undefined && isDefault(one, seen, byDefault) && seen?.[one] !== afterOther.get(key)?.[one]

  function isRightUnset(one: AttributeKey, said: Said): boolean {
    if (environment !== 8 || one !== 'cterm' || isLeftOver(one)) return isDefault(one, seen, byDefault)
    const atSixteen = all.find((other) => other.environment === 16)?.defaults.get(key)
    const fg = terminalColor(valueIn(said, 'ctermfg'))
    return seen?.cterm === stylesAfter(fg, byDefault, Number(atSixteen?.ctermfg) >= 8)
  }

  const keys = seen?.link === undefined ? keysRead(snapshot, seen) : []
  return {
    editor,
    environment,
    link: seen?.link,
    wanted: Object.fromEntries(keys.map((one) => [one, isLeftOver(one) ? 'omit' : (seen?.[one] ?? 'none')])),
    isRightUnset,
    // It takes some attribute to break a link that the group has by default, or to part a capture from its parent.
    mustSet: byDefault?.link !== undefined || (seen !== undefined && parentCapture(key) !== undefined),
    isUntouched: isUntouched(key, snapshot),
    drawnAs: (one, value) => (isTerminalColor(one) ? numberAt(terminalColor(value), depth) : value),
    synonyms: (one) => (isTerminalColor(one) && depth > 8 && keys.includes(one) ? namesOf(seen?.[one], depth) : []),
  }
}
