// Gives each role, in turn, the color nearest to its ideal that meets the theme's demands.
import { fromTone, toneOf } from '../../color/adjust.js'
import { PALETTE_KEYS, recordOf, type Given } from '../palette.js'
import { APART, distanceForAll, goalsFor, meets } from './demands.js'
import { idealColors, spacedSignals } from './ideal-colors.js'
import { AREAS, BASE_ROLES, DIFFS, SIGNALS, textOn, TEXTS, type Role, type RoleColors } from './roles.js'

const LIGHTNESS_STEP = 0.0125

/** A turn of the hue by so many degrees is as much of a change as so many steps of lightness. */
const TURN = { degrees: 12, steps: 3, most: 2 }

/** For these a slightly different hue will do. */
const TURNING: readonly Role[] = [...SIGNALS, ...DIFFS]

function bothWays(size: number): number[] {
  if (size < 0) return []
  return size === 0 ? [0] : [size, -size]
}

/** The colors that could stand for `ideal`, the nearest first. */
function* candidates(ideal: string, mostTurns: number): Generator<string> {
  yield ideal
  const tone = toneOf(ideal)
  for (let change = 1; change <= 1 / LIGHTNESS_STEP + 1; change++) {
    for (let turns = 0; turns <= mostTurns; turns++) {
      for (const steps of bothWays(change - turns * TURN.steps)) {
        const lightness = tone.lightness + steps * LIGHTNESS_STEP
        if (Math.abs(lightness - 0.5) > 0.5 + LIGHTNESS_STEP) continue
        for (const turn of bothWays(turns)) yield fromTone({ ...tone, lightness, hue: tone.hue + turn * TURN.degrees })
      }
    }
  }
}

/** The first candidate that meets all goals; failing that, all but the last, and so on. */
function bestFor(role: Role, ideal: RoleColors, chosen: RoleColors): string {
  const goals = goalsFor(role, ideal)
  let best = { hex: ideal[role], met: -1 }
  for (const hex of candidates(ideal[role], TURNING.includes(role) ? TURN.most : 0)) {
    const met = goals.findIndex((goal) => !meets(hex, goal, chosen))
    if (met < 0) return hex
    if (met > best.met) best = { hex, met }
  }
  return best.hex
}

function signalsAreApart(colors: RoleColors): boolean {
  const { holds } = distanceForAll(APART.enough)
  return SIGNALS.every((one) => SIGNALS.every((other) => one === other || holds(colors[one], colors[other])))
}

export function trueColors(given: Given): RoleColors {
  // The text on an area starts from a color that is chosen before it.
  const ideal = { ...recordOf(AREAS.map(textOn), () => given.fg.hex), ...idealColors(given) }
  const chosen = { ...ideal }
  const texts: readonly Role[] = [...TEXTS, 'comment']
  const stated: readonly Role[] = PALETTE_KEYS.filter((key) => given[key])

  /** An author's text color stays if it can be read on the page, which is its first goal. */
  function isKept(role: Role): boolean {
    return texts.includes(role) && stated.includes(role) && meets(ideal[role], goalsFor(role, ideal)[0] ?? [], chosen)
  }

  for (const role of BASE_ROLES) if (!isKept(role)) chosen[role] = bestFor(role, ideal, chosen)
  if (!signalsAreApart(chosen)) {
    Object.assign(ideal, spacedSignals(chosen.bg))
    for (const role of SIGNALS) chosen[role] = bestFor(role, ideal, chosen)
  }
  for (const area of AREAS) {
    ideal[textOn(area)] = area === 'removed' ? chosen.error : chosen.fg
    chosen[textOn(area)] = bestFor(textOn(area), ideal, chosen)
  }
  return chosen
}
