// Gives every role of a port a color: the scheme's own where it has one, and a fitting one where it has none.
import { mix } from '../color/adjust.js'
import { contrast, distance, NOTICEABLE } from '../color/measure.js'
import type { Background, Model } from '../scheme/model.js'
import { barColors } from './bar.js'
import { deriveAnsi } from './derive-ansi.js'
import { readGroups, type Groups } from './groups.js'
import { CLEAR, FAINT, labeled } from './readable.js'
import type { Colors, Ink, Pair } from './types.js'

export interface Gathered {
  readonly colors: Colors
  /** Whether the scheme has no terminal colors of its own. */
  readonly derived: boolean
  /** The colors that `Normal` leaves to the terminal. */
  readonly assumed: readonly (keyof Pair)[]
}

const differ = (first: Ink, second: Ink): boolean => distance(first.hex, second.hex) >= NOTICEABLE

/** A terminal's own theme cannot leave a color to the terminal: it takes a black or a white of the scheme's. */
function pageOf({ fg, bg }: Partial<Pair>, background: Background, { terminal, ink }: Groups): Pair {
  const grays = [0, 7, 15].flatMap((slot) => terminal?.[slot] ?? [])
  const [plainPaper, plainText] = background === 'dark' ? ['#000000', '#e5e5e5'] : ['#ffffff', '#000000']
  const nearest = grays.toSorted((a, b) => contrast(a, plainPaper) - contrast(b, plainPaper))
  const paper = bg ?? ink(nearest.find((hex) => contrast(hex, plainPaper) < 2) ?? plainPaper)
  const text = [...grays, plainText, '#000000'].find((hex) => contrast(hex, paper.hex) >= CLEAR) ?? '#ffffff'
  return { fg: fg ?? ink(text), bg: paper }
}

export function gather(model: Model, background: Background): Gathered {
  const groups = readGroups(model, background)
  const normal = groups.colorsOf('Normal')
  const page = pageOf(normal, background, groups)
  const ansi = groups.terminal ?? deriveAnsi(page.fg.hex, page.bg.hex, groups.used)
  const bar = barColors(groups, page, ansi)
  const tint = (amount: number): Ink => groups.ink(mix(page.bg.hex, page.fg.hex, amount))

  /** A group that shows as a patch of color: a port cannot underline in its place. */
  function patch(group: string): Pair | undefined {
    const { fg, bg } = groups.colorsOf(group, page)
    if (!bg || !differ(bg, page.bg)) return undefined
    return fg ? { fg, bg } : labeled(bg, page, FAINT, groups)
  }

  const match = patch('Search') ?? bar.warning
  const colors: Colors = {
    background,
    page,
    cursor: patch('Cursor') ?? { fg: page.bg, bg: page.fg },
    selection: patch('Visual') ?? labeled(tint(0.25), page, FAINT, groups),
    match,
    // Vim links CurSearch to Search, which would leave the current match unmarked.
    currentMatch: ['CurSearch', 'IncSearch'].map(patch).find((one) => one && differ(one.bg, match.bg)) ?? bar.visual,
    border:
      ['WinSeparator', 'VertSplit']
        .flatMap((name) => Object.values(groups.colorsOf(name, page)))
        .find((ink) => ink && differ(ink, page.bg)) ?? tint(0.3),
    ansi,
    bar,
  }
  return { colors, derived: !groups.terminal, assumed: (['fg', 'bg'] as const).filter((side) => !normal[side]) }
}
