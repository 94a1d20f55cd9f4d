// The colors of status lines and tab bars.
import { mix } from '../../color/adjust.js'
import { WCAG_AA } from '../../color/measure.js'
import type { Pair, PortColor, PortColors } from '../types.js'
import type { Groups } from './groups.js'
import { labeled, readable } from './readable.js'

const [RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN] = [1, 2, 3, 4, 5, 6]

export function barColors(groups: Groups, page: Pair, ansi: readonly string[]): PortColors['bar'] {
  const tint = ({ fg, bg }: Pair, amount: number): PortColor => groups.withNumber(mix(bg.hex, fg.hex, amount))
  const accent = (slot: number): PortColor => groups.withNumber(ansi[slot] ?? page.fg.hex)
  const block = (slot: number): Pair => labeled(accent(slot), page, WCAG_AA.text, groups)
  const line = (group: string, fallback: Pair, ratio: number): Pair => {
    const { fg, bg } = groups.colorsOf(group, page)
    return readable((fg ?? bg) ? { fg: fg ?? page.fg, bg: bg ?? page.bg } : fallback, ratio, groups)
  }
  const middle = line('StatusLine', { fg: page.fg, bg: tint(page, 0.12) }, WCAG_AA.text)
  return {
    normal: labeled(groups.colorsOf('Accent').fg ?? accent(BLUE), page, WCAG_AA.text, groups),
    insert: block(GREEN),
    visual: block(MAGENTA),
    replace: block(RED),
    command: block(YELLOW),
    terminal: block(CYAN),
    side: readable({ fg: middle.fg, bg: tint(middle, 0.15) }, WCAG_AA.text, groups),
    middle,
    alert: readable({ fg: accent(RED), bg: middle.bg }, WCAG_AA.text, groups),
    inactive: line('StatusLineNC', { fg: tint(page, 0.6), bg: tint(page, 0.06) }, WCAG_AA.largeText),
    warning: block(YELLOW),
    error: block(RED),
  }
}

/** The terminal behind a transparent page is taken to be near that page's color. */
export function clearBarColors(groups: Groups, page: Pair, ansi: readonly string[]): PortColors['clearBar'] {
  const text = (fg: PortColor, ratio: number): PortColor => readable({ fg, bg: page.bg }, ratio, groups).fg
  return {
    middle: text(page.fg, WCAG_AA.text),
    alert: text(groups.withNumber(ansi[RED] ?? page.fg.hex), WCAG_AA.text),
    inactive: text(groups.withNumber(mix(page.bg.hex, page.fg.hex, 0.6)), WCAG_AA.largeText),
  }
}
