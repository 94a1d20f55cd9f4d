// Settles a palette once for true color and once for 256 colors, and joins the two. The compiler's own fitting does
// not know that a diff must keep its hue, or that two colors must differ for color-blind eyes.
import { isDark } from '../../color/measure.js'
import { nearestColor, xtermHex } from '../../color/xterm.js'
import type { DraftColor } from '../../draft/draft.js'
import { color, type Color, type TerminalPins } from '../../dsl/color.js'
import type { Environment } from '../../model/model.js'
import { BASIC_PINS } from '../groups/basic.js'
import { PALETTE_KEYS, recordOf, type Given } from '../palette.js'
import { trueColors, xtermColors } from './choose.js'
import { idealColors, type Role } from './ideal-colors.js'
import { PATCHES, settle, type Patch } from './meet-demands.js'

export interface Colors extends Readonly<Record<Role, Color>> {
  /** A foreground that can be read on each patch. */
  readonly ink: Readonly<Record<Patch, Color>>
  /** The environments in which syntax colors cannot be read on a patch. */
  readonly hidesSyntax: (patch: Patch) => Environment[]
}

export function colorsOf(given: Given, environments: readonly Environment[]): Colors {
  const paints: Partial<Record<Role, DraftColor>> = given
  const stated = PALETTE_KEYS.filter((key) => given[key])
  const rich = settle(idealColors(given), trueColors, stated)
  const roles = Object.keys(rich.shades) as Role[]

  const pinOf = (role: Role): number => Number(paints[role]?.pins[256])
  const pinned = roles.filter((role) => pinOf(role) >= 16)
  const wishes = { ...rich.shades, ...recordOf(pinned, (role) => xtermHex(pinOf(role))) }
  const poor = environments.includes(256) ? settle(wishes, xtermColors, pinned) : undefined

  const basicPins = BASIC_PINS[isDark(rich.shades.bg) ? 'dark' : 'light']
  const join = (hex: string, indexed: string | undefined, paint?: DraftColor, basic?: TerminalPins): Color =>
    color(paint?.hex === hex ? paint.written : hex, {
      ...basic,
      ...(indexed && { 256: nearestColor(indexed) }),
      ...(paint?.pins as TerminalPins | undefined),
    })
  const hides = (settled: typeof poor, patch: Patch): boolean => settled?.showsSyntax(settled.shades[patch]) === false
  return {
    ...recordOf(roles, (role) => join(rich.shades[role], poor?.shades[role], paints[role], basicPins[role])),
    ink: recordOf(PATCHES, (patch) => join(rich.inks[patch], poor?.inks[patch])),
    hidesSyntax: (patch) => [
      ...(hides(rich, patch) ? (['gui', 'truecolor'] as const) : []),
      ...(hides(poor, patch) ? ([256] as const) : []),
    ],
  }
}
