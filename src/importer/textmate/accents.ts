// Finds the seven accents of a palette among the colors that the original draws with.
import { hueDistance, toneOf } from '../../color/adjust.js'
import { contrast } from '../../color/measure.js'
import { LEGIBLE } from './interface.js'

/** The OKLCH hue of each accent. */
const HUES = { red: 20, orange: 55, yellow: 95, green: 145, cyan: 200, blue: 255, purple: 315 }

type Accent = keyof typeof HUES

const ACCENTS = Object.keys(HUES) as Accent[]

/** A color with less chroma is a gray. */
export const VIVID = 0.04

function accentOf(hex: string): Accent | undefined {
  const { hue, chroma } = toneOf(hex)
  const nearestFirst = ACCENTS.toSorted((a, b) => hueDistance(hue, HUES[a]) - hueDistance(hue, HUES[b]))
  return chroma < VIVID ? undefined : nearestFirst[0]
}

/** Each accent is the first of `colors` that has its hue and can be read on the page. `theme` derives the others. */
export function accentsAmong(colors: readonly string[], page: string): Partial<Record<Accent, string>> {
  const legible = colors.filter((hex) => contrast(hex, page) >= LEGIBLE)
  const found = ACCENTS.map((accent) => [accent, legible.find((hex) => accentOf(hex) === accent)] as const)
  return Object.fromEntries(found.filter(([, hex]) => hex !== undefined))
}
