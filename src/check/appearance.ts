// What a group puts on the screen: its colors, with the page behind them and `reverse` applied.
import { contrast, distance } from '../color/measure.js'
import { xtermHex } from '../color/xterm.js'
import type { Environment } from '../model/model.js'
import { isReversed } from '../model/styles.js'
import type { Look } from '../resolve/look.js'

/** `#rrggbb`, or a name for a color that only the user's terminal knows: one of 0 to 15, or its own two. */
export type ScreenColor = string

export interface Appearance {
  readonly fg: ScreenColor
  readonly bg: ScreenColor
  /** The styles other than `reverse`. */
  readonly marks: string
}

export const isKnown = (color: ScreenColor): boolean => color.startsWith('#')

function screenColor(color: string | number | undefined, brightened: boolean): ScreenColor | undefined {
  if (typeof color !== 'number') return color
  return color >= 16 && color < 256 ? xtermHex(color) : `color ${brightened && color < 8 ? color + 8 : color}`
}

/** `look`, drawn over `under`. Where it has no color of its own, that shows through. */
export function appearanceOf(look: Look, under: Appearance, environment: Environment): Appearance {
  const reversed = isReversed(look.styles)
  const fg = screenColor(look.fg, environment === 8 && look.styles.includes('bold')) ?? under.fg
  const bg = screenColor(look.bg, false) ?? under.bg
  const marks = look.styles.filter((style) => !/^(reverse|standout|nocombine)$/.test(style)).join()
  return reversed ? { fg: bg, bg: fg, marks } : { fg, bg, marks }
}

export function pageOf(normal: Look, environment: Environment): Appearance {
  const bare =
    environment === 'gui'
      ? { fg: '#000000', bg: '#ffffff' }
      : { fg: "the terminal's text color", bg: "the terminal's background" }
  // Editors ignore the styles of Normal.
  return appearanceOf({ ...normal, styles: [] }, { ...bare, marks: '' }, environment)
}

export interface Measures {
  /** Missing if either color is not known. */
  readonly contrast: (first: ScreenColor, second: ScreenColor) => number | undefined
  /** CIEDE2000; infinite if the colors differ and either is not known. */
  readonly distance: (first: ScreenColor, second: ScreenColor) => number
}

/** A check measures the same few pairs thousands of times. */
export function rememberingMeasures(): Measures {
  const remembering = (measure: (first: string, second: string) => number): Measures['contrast'] => {
    const known = new Map<string, number>()
    return (first, second) => {
      if (!isKnown(first) || !isKnown(second)) return undefined
      const value = known.get(first + second) ?? measure(first, second)
      known.set(first + second, value)
      return value
    }
  }
  const apart = remembering(distance)
  return {
    contrast: remembering(contrast),
    distance: (first, second) => (first === second ? 0 : (apart(first, second) ?? Infinity)),
  }
}
