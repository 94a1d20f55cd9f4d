// Colors of text by their hue, for the programs that draw lists, meters and prompts rather than code.
import { hueDistance, mix, toneOf, withContrast } from '../../color/adjust.js'
import { WCAG_AA } from '../../color/measure.js'
import type { Pair, PortColors } from '../types.js'

export type Hues = Readonly<Record<'red' | 'orange' | 'yellow' | 'green' | 'cyan' | 'blue' | 'magenta', string>>

/** `dim` is for what matters less, and `accent` for what has the focus. */
export type TextColors = Hues & Readonly<Record<'text' | 'dim' | 'accent', string>>

/** In OKLCH: the hue of orange, how far from it a color may be, and the chroma below which it is beige. */
const [ORANGE, ORANGE_RANGE, BEIGE] = [55, 18, 0.07]

/** The terminal colors lack an orange, which most schemes have in their code. */
function orangeOf({ tokens }: PortColors, red: string, yellow: string): string {
  const offset = (hex: string): number => hueDistance(toneOf(hex).hue, ORANGE)
  const own = Object.values(tokens)
    .map(({ fg }) => fg.hex)
    .filter((hex) => hex !== red && hex !== yellow && toneOf(hex).chroma >= BEIGE && offset(hex) <= ORANGE_RANGE)
  return own.sort((a, b) => offset(a) - offset(b))[0] ?? mix(red, yellow, 0.5)
}

/** The scheme's hues, as they are. */
export function huesOf(colors: PortColors): Hues {
  const slot = (index: number): string => colors.ansi[index] ?? colors.page.fg.hex
  const [red, green, yellow, blue, magenta, cyan] = [slot(1), slot(2), slot(3), slot(4), slot(5), slot(6)]
  return { red, orange: orangeOf(colors, red, yellow), yellow, green, cyan, blue, magenta }
}

/** The color of comments, unless they are set apart by something else. */
export function dimOf({ page, tokens: { comment } }: PortColors): string {
  return comment.bg || comment.fg.hex === page.fg.hex ? mix(page.bg.hex, page.fg.hex, 0.6) : comment.fg.hex
}

/** Each color, changed no more than it must be to be read on `ground`. On the page, body text is left alone. */
export function textColors(colors: PortColors, ground = colors.page.bg.hex): TextColors {
  const { page, bar } = colors
  const wanted = { ...huesOf(colors), dim: dimOf(colors), accent: bar.normal.bg.hex }
  const entries = Object.entries(wanted).map(([name, hex]) => [name, withContrast(hex, ground, WCAG_AA.largeText)])
  const text = ground === page.bg.hex ? page.fg.hex : withContrast(page.fg.hex, ground, WCAG_AA.text)
  return { ...(Object.fromEntries(entries) as typeof wanted), text }
}

/** The text of an area that the scheme chose both colors of, changed only if it can hardly be read. */
export function textOf({ fg, bg }: Pair): string {
  return withContrast(fg.hex, bg.hex, WCAG_AA.largeText)
}
