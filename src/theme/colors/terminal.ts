import { isDark } from '../../color/measure.js'
import type { Color } from '../../dsl/color.js'
import type { Colors } from './colors.js'

/** The 16 colors of `:terminal`. Programs take black for dark and white for light, whatever the page is. */
export function terminalColorsOf(c: Colors): Color[] {
  const dark = isDark(c.bg.hex)
  const hues = [c.red, c.green, c.yellow, c.blue, c.purple, c.cyan]
  // Bright colors are for emphasis, which on a light page means darker.
  const bright = hues.map((hue) => hue.lighten(dark ? 0.06 : -0.06))
  const [black, white, brightWhite] = dark ? [c.surface, c.subtle, c.fg] : [c.fg, c.guide, c.surface]
  return [black, ...hues, white, c.comment, ...bright, brightWhite]
}
