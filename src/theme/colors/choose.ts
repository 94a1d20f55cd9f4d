// Finds the color nearest to a wish that meets a list of demands.
import { fromTone, toneOf } from '../../color/adjust.js'
import { viewsOf } from '../../color/blindness.js'
import { labDistance, luminance, luminanceContrast, toLab } from '../../color/measure.js'
import { nearestColors, xtermHex } from '../../color/xterm.js'

/** The colors that could stand for a wish, the nearest first. With `turning`, a slightly different hue will do. */
export type Gamut = (wish: string, turning?: boolean) => Iterable<string>

export type Demand = (hex: string) => boolean

const LIGHTNESS_STEP = 0.0125
/** A turn of the hue by so many degrees is as much of a change as so many steps of lightness. */
const TURN = { degrees: 12, steps: 3, most: 2 }

export const trueColors: Gamut = function* (wish, turning = false) {
  yield wish
  const tone = toneOf(wish)
  const signed = (size: number): number[] => (size < 0 ? [] : size === 0 ? [0] : [size, -size])
  for (let change = 1; change <= 1 / LIGHTNESS_STEP + 1; change++) {
    for (let turns = 0; turns <= (turning ? TURN.most : 0); turns++) {
      for (const steps of signed(change - turns * TURN.steps)) {
        const lightness = tone.lightness + steps * LIGHTNESS_STEP
        if (Math.abs(lightness - 0.5) > 0.5 + LIGHTNESS_STEP) continue
        for (const turn of signed(turns)) yield fromTone({ ...tone, lightness, hue: tone.hue + turn * TURN.degrees })
      }
    }
  }
}

export const xtermColors: Gamut = function* (wish) {
  let seen = 0
  // One of the first few nearly always does, and ranking them all costs far more.
  for (const count of [2, 16, 240]) {
    for (const { index } of nearestColors(wish, count).slice(seen)) yield xtermHex(index)
    seen = count
  }
}

/** The first candidate that meets all demands; failing that, all but the last, and so on. */
export function choose(candidates: Iterable<string>, ...demands: readonly Demand[]): string {
  let best = { hex: '', met: -1 }
  for (const hex of candidates) {
    const met = demands.findIndex((demand) => !demand(hex))
    if (met < 0) return hex
    if (met > best.met) best = { hex, met }
  }
  return best.hex
}

export function all(...demands: readonly Demand[]): Demand {
  return (hex) => demands.every((demand) => demand(hex))
}

/** It has this WCAG contrast ratio with each of the others. */
export function contrasts(ratio: number, ...others: readonly string[]): Demand {
  const lights = others.map(luminance)
  return (hex) => {
    const own = luminance(hex)
    return lights.every((light) => luminanceContrast(own, light) >= ratio)
  }
}

/** It lies this far from each of the others, by CIEDE2000. */
export function differs(least: number, ...others: readonly string[]): Demand {
  const labs = others.map(toLab)
  return (hex) => {
    const own = toLab(hex)
    return labs.every((lab) => labDistance(own, lab) >= least)
  }
}

/** It lies this far from each of the others for color-blind eyes too. */
export function differsForAll(least: number, ...others: readonly string[]): Demand {
  const views = others.map(viewsOf)
  return (hex) => viewsOf(hex).every((own, eye) => views.every((other) => labDistance(own, other[eye] ?? own) >= least))
}
