// Finds how a terminal color was written from the numbers that it became, and which go with each GUI color.
import { ANSI_NAMES, drawnNumber } from '../../color/ansi.js'
import { memoize } from '../../color/memoize.js'
import { nearestColor } from '../../color/xterm.js'
import { CHANNELS, type Depth, type Pins } from '../../draft/draft.js'
import { pinFor } from '../../draft/spec.js'
import type { AttributeKey } from '../../model/attributes.js'
import { groupBy } from '../../model/group-by.js'
import type { Environment } from '../../model/model.js'
import { isDefault, type Snapshot } from './observe/observed.js'

export const DEPTHS: readonly Depth[] = [256, 16, 8]

const NAMES = [
  ...ANSI_NAMES,
  ...'Gray Brown LightRed LightGreen LightYellow LightBlue LightMagenta LightCyan'.split(' '),
]

/** The number that a cterm value becomes in a terminal. */
export function numberAt(text: string, depth: Depth): string | undefined {
  return text === 'none' ? text : drawnNumber(text, depth)?.toString()
}

const namesByDepth = memoize((depth: Depth) => groupBy(NAMES, (name) => numberAt(name, depth)))

/** The names that come to this number in a terminal. */
export const namesOf = (number: string | undefined, depth: Depth): readonly string[] =>
  namesByDepth(depth).get(number) ?? []

export function pinAt(pins: Pins, hex: string, depth: Depth): string {
  return pinFor(pins, depth) ?? String(nearestColor(hex))
}

/** The fewest pins that give these numbers. A number that a terminal does not have cannot be pinned for it. */
function pinsFor(hex: string, numbers: readonly (string | undefined)[]): Pins {
  const pins: Partial<Record<Depth, string>> = {}
  for (const [i, depth] of DEPTHS.entries()) {
    const number = numbers[i]
    if (number === undefined || numberAt(pinAt(pins, hex, depth), depth) === number || Number(number) >= depth) continue
    const fits = (text: string): number =>
      DEPTHS.filter((one, j) => j >= i && numberAt(text, one) === numbers[j]).length
    const exact = [...namesOf(number, depth), number]
    pins[depth] = exact.reduce((best, text) => (fits(text) > fits(best) ? text : best))
  }
  return pins
}

/** For each GUI color, the terminal colors that go with it most often. */
export function usualPins(snapshots: readonly Snapshot[]): (hex: string) => Pins {
  // Vim's come first and win, since it has every terminal.
  const seenFirst = snapshots.filter(({ isCopy }) => !isCopy).toReversed()
  const views = new Map(seenFirst.map((snapshot) => [snapshot.environment, snapshot]))
  const counts = new Map<string, Map<string, number>>()
  for (const [key, seen] of views.get('truecolor')?.groups ?? []) {
    for (const { gui, cterm } of seen.link ? [] : CHANNELS.slice(0, 2)) {
      const hex = seen[gui]
      const numbers = DEPTHS.map((depth) => views.get(depth)?.groups.get(key)?.[cterm])
      const wasSet = (environment: Environment, attribute: AttributeKey): boolean =>
        !isDefault(attribute, views.get(environment)?.groups.get(key), views.get(environment)?.defaults.get(key))
      // A color that the editor left there says nothing of what goes with the author's.
      if (
        hex === undefined ||
        numbers[0] === undefined ||
        !wasSet('truecolor', gui) ||
        !DEPTHS.some((depth) => wasSet(depth, cterm))
      )
        continue
      const tally = counts.get(hex) ?? new Map<string, number>()
      counts.set(hex, tally.set(numbers.join(), (tally.get(numbers.join()) ?? 0) + (key === 'normal' ? 1.5 : 1)))
    }
  }
  const known = new Map<string, Pins>()
  for (const [hex, tally] of counts) {
    const [[usual] = ['']] = [...tally].sort(([, a], [, b]) => b - a)
    known.set(
      hex,
      pinsFor(
        hex,
        usual.split(',').map((number) => number || undefined),
      ),
    )
  }
  return (hex) => known.get(hex) ?? {}
}
