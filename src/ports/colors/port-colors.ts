// Gives every role of a port a color: the scheme's own where it has one, and a fitting one where it has none.
import { mix } from '../../color/adjust.js'
import { contrast, distance, NOTICEABLE, WCAG_AA } from '../../color/measure.js'
import type { Background, Model } from '../../model/model.js'
import type { Pair, PortColor, PortColors } from '../types.js'
import { barColors, clearBarColors } from './bar.js'
import { deriveAnsi } from './derive-ansi.js'
import { readGroups, type Groups } from './groups.js'
import { lookFinder, tokenLooks } from './looks.js'
import { labeled } from './readable.js'

export interface FoundColors {
  readonly colors: PortColors
  /** Whether the scheme has no terminal colors of its own. */
  readonly derived: boolean
  /** The colors that `Normal` leaves to the terminal. */
  readonly assumed: readonly (keyof Pair)[]
}

const differ = (first: PortColor, second: PortColor): boolean => distance(first.hex, second.hex) >= NOTICEABLE

/**
 * A terminal's own theme cannot leave a color to the terminal, so it takes a black or a white of the scheme's. A theme
 * that is made transparent still draws the text under the cursor in its page's color.
 */
function pageOf({ fg, bg }: Partial<Pair>, background: Background, { terminal, withNumber, colorsOf }: Groups): Pair {
  const grays = [0, 7, 15].flatMap((slot) => terminal?.[slot] ?? [])
  const [plainPaper, plainText] = background === 'dark' ? ['#000000', '#e5e5e5'] : ['#ffffff', '#000000']
  const nearest = grays.toSorted((a, b) => contrast(a, plainPaper) - contrast(b, plainPaper))
  const papers = [colorsOf('Cursor').fg?.hex ?? [], nearest].flat()
  const paper = bg ?? withNumber(papers.find((hex) => contrast(hex, plainPaper) < 2) ?? plainPaper)
  const text = [...grays, plainText, '#000000'].find((hex) => contrast(hex, paper.hex) >= WCAG_AA.text) ?? '#ffffff'
  return { fg: fg ?? withNumber(text), bg: paper }
}

export function portColors(model: Model, background: Background): FoundColors {
  const groups = readGroups(model, background)
  const normal = groups.colorsOf('Normal')
  const page = pageOf(normal, background, groups)
  const ansi = groups.terminal ?? deriveAnsi(page.fg.hex, page.bg.hex, groups.used)
  const bar = barColors(groups, page, ansi)
  const tint = (amount: number): PortColor => groups.withNumber(mix(page.bg.hex, page.fg.hex, amount))

  /** A group that shows as an area of color: a port cannot underline in its place. */
  function area(group: string): Pair | undefined {
    const { fg, bg } = groups.colorsOf(group, page)
    if (!bg || !differ(bg, page.bg)) return undefined
    return fg ? { fg, bg } : labeled(bg, page, WCAG_AA.largeText, groups)
  }

  // A scheme that always leaves the page to the terminal means its status line to have a color all the same.
  const canClear = normal.bg !== undefined || model.options.some(({ name }) => /transp/i.test(name))
  const match = area('Search') ?? bar.warning
  const look = lookFinder(model, background, groups, page)
  const colors: PortColors = {
    background,
    page,
    cursor: area('Cursor') ?? { fg: page.bg, bg: page.fg },
    selection: area('Visual') ?? labeled(tint(0.25), page, WCAG_AA.largeText, groups),
    match,
    // Vim links CurSearch to Search, which would leave the current match unmarked.
    currentMatch: ['CurSearch', 'IncSearch'].map(area).find((one) => one && differ(one.bg, match.bg)) ?? bar.visual,
    border:
      ['WinSeparator', 'VertSplit']
        .flatMap((name) => Object.values(groups.colorsOf(name, page)))
        .find((withNumber) => withNumber && differ(withNumber, page.bg)) ?? tint(0.3),
    ansi,
    bar,
    clearBar: canClear ? clearBarColors(groups, page, ansi) : undefined,
    tokens: tokenLooks(look, page),
    look,
  }
  return { colors, derived: !groups.terminal, assumed: (['fg', 'bg'] as const).filter((channel) => !normal[channel]) }
}
