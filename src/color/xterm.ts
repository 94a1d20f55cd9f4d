import type { Lab65 } from 'culori/fn'
import { labDistance, toLab } from './measure.js'
import { channels, fromChannels } from './spaces.js'

const LEVELS = [0, 95, 135, 175, 215, 255]

/** The customary values of colors 0 to 15. Each terminal has its own, so nothing is approximated into them. */
const SYSTEM = `#000000 #800000 #008000 #808000 #000080 #800080 #008080 #c0c0c0
  #808080 #ff0000 #00ff00 #ffff00 #0000ff #ff00ff #00ffff #ffffff`.split(/\s+/)

const PALETTE = [
  ...SYSTEM,
  ...LEVELS.flatMap((red) => LEVELS.flatMap((green) => LEVELS.map((blue) => fromChannels(red, green, blue)))),
  ...Array.from({ length: 24 }, (_, step) => fromChannels(8 + 10 * step, 8 + 10 * step, 8 + 10 * step)),
]

/** A color of the 256-color palette, and its CIEDE2000 distance from the color that it stands for. */
export interface Candidate {
  readonly index: number
  readonly error: number
}

export function xtermHex(index: number): string {
  const hex = PALETTE[index]
  if (hex === undefined) throw new RangeError('a terminal color is a whole number from 0 to 255')
  return hex
}

/** Rounds each channel to a level of the 6×6×6 cube, with ties upward. */
export function roundToCube(hex: string): number {
  const level = (value: number): number => (value < 48 ? 0 : value < 115 ? 1 : Math.floor((value - 35) / 40))
  return 16 + channels(hex).reduce((index, value) => 6 * index + level(value), 0)
}

interface Entry {
  readonly index: number
  readonly lab: Lab65
}

let byLightness: readonly Entry[] | undefined

function sortedPalette(): readonly Entry[] {
  byLightness ??= PALETTE.slice(16)
    .map((hex, i) => ({ index: i + 16, lab: toLab(hex) }))
    .sort((a, b) => a.lab.l - b.lab.l)
  return byLightness
}

/** The lightness term of CIEDE2000, which the whole distance never falls below. */
function lightnessGap(first: number, second: number): number {
  const offset = ((first + second) / 2 - 50) ** 2
  return Math.abs(first - second) / (1 + (0.015 * offset) / Math.sqrt(20 + offset))
}

/** The `count` nearest of colors 16 to 255, nearest first. */
export function nearestColors(hex: string, count: number): Candidate[] {
  const wanted = toLab(hex)
  const palette = sortedPalette()
  const best: Candidate[] = []
  const start = palette.findLastIndex((entry) => entry.lab.l <= wanted.l)
  const consider = (entry: Entry | undefined): boolean => {
    const worst = best[count - 1]?.error ?? Infinity
    if (!entry || lightnessGap(wanted.l, entry.lab.l) > worst) return false
    const error = labDistance(wanted, entry.lab)
    if (error > worst) return true
    const place = best.findIndex((other) => error < other.error || (error === other.error && entry.index < other.index))
    best.splice(place < 0 ? best.length : place, 0, { index: entry.index, error })
    best.length = Math.min(best.length, count)
    return true
  }
  for (let step = 0, darker = true, lighter = true; darker || lighter; step++) {
    darker &&= consider(palette[start - step])
    lighter &&= consider(palette[start + 1 + step])
  }
  return best
}

export function nearestColor(hex: string): number {
  const exact = PALETTE.indexOf(hex, 16)
  return exact >= 0 ? exact : (nearestColors(hex, 1)[0]?.index ?? 16)
}
