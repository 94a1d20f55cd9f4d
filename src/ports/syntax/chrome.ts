// The colors of an editor around its code. Vim has no side bars or buttons, so most are tints of the page.
import { withContrast } from '../../color/adjust.js'
import { blend } from '../../color/blend.js'
import { distance, NOTICEABLE, WCAG_AA } from '../../color/measure.js'
import { textColor } from '../colors/looks.js'
import type { PortColors } from '../types.js'
import { signalColor, type Signal } from './signals.js'
import { isQuiet, wash } from './wash.js'

/** Text and what lies behind it. */
export interface Label {
  readonly fg: string
  readonly bg: string
}

/** Code can be read on each. */
type Area = 'panel' | 'raised' | 'pressed' | 'popup' | 'selected' | 'cursorLine' | 'ruler' | 'bracket'

/** Each can be read on the page, a panel, what is raised, and a popup; `text` also on what is pressed or selected. */
type Text = 'text' | 'muted' | 'faint' | 'accent' | Exclude<Signal, 'invalid'>

/** On the page, and as faint as the scheme has them. */
type Mark = 'lineNumber' | 'currentLineNumber' | 'whitespace' | 'guide' | 'outline'

export type Chrome = Readonly<Record<Area | Text | Mark, string> & Record<'menu' | 'menuChoice', Label>>

function areas({ page, look, selection }: PortColors): Record<Area, string> {
  const tint = (amount: number): string => blend(page.fg.hex, page.bg.hex, amount)
  const own = (group: string): string | undefined => {
    const hex = look(group).bg?.hex
    return hex && hex !== page.bg.hex ? hex : undefined
  }
  const cursorLine = wash(own('CursorLine') ?? tint(0.06), page)
  return {
    panel: tint(0.035),
    raised: tint(0.09),
    pressed: tint(0.16),
    popup: ['NormalFloat', 'Pmenu'].map(own).find((hex) => hex && isQuiet(hex, page)) ?? tint(0.06),
    selected: wash(selection.bg.hex, page),
    cursorLine,
    ruler: wash(own('ColorColumn') ?? cursorLine, page),
    bracket: wash(own('MatchParen') ?? tint(0.2), page),
  }
}

function marks({ page, look }: PortColors): Record<Mark, string> {
  const tint = (amount: number): string => blend(page.fg.hex, page.bg.hex, amount)
  const own = (...groups: string[]): string | undefined => {
    const found = look(...groups)
    const hex = found.fg && textColor(found, page)
    return hex && distance(hex, page.bg.hex) >= NOTICEABLE ? hex : undefined
  }
  return {
    lineNumber: own('LineNr') ?? withContrast(tint(0.45), page.bg.hex, WCAG_AA.largeText),
    currentLineNumber: own('CursorLineNr') ?? page.fg.hex,
    whitespace: own('Whitespace', 'SpecialKey', 'NonText') ?? tint(0.3),
    guide: tint(0.14),
    outline: tint(0.2),
  }
}

export function chromeOf(colors: PortColors): Chrome {
  const { page, look, bar, selection } = colors
  const area = areas(colors)
  const grounds = [page.bg.hex, area.panel, area.raised, area.popup]
  const legible = (hex: string, ratio: number, on = grounds): string =>
    on.reduce((text, ground) => withContrast(text, ground, ratio), hex)
  const signal = (name: Signal): string => legible(signalColor(name, colors), WCAG_AA.largeText)
  const label = (fg: string, bg: string): Label => ({ fg: legible(fg, WCAG_AA.text, [bg]), bg })

  const [item, choice] = [look('Pmenu'), look('PmenuSel')]
  const menu = label((item.fg ?? page.fg).hex, item.bg?.hex ?? area.popup)
  const standsOut = (hex: string | undefined): boolean =>
    hex !== undefined && [menu.bg, area.popup].every((ground) => distance(hex, ground) >= NOTICEABLE)
  const marked = [choice, selection].find(({ bg }) => standsOut(bg?.hex)) ?? bar.normal
  return {
    ...area,
    ...marks(colors),
    text: legible(page.fg.hex, WCAG_AA.text, [...grounds, area.pressed, area.selected]),
    muted: legible(blend(page.fg.hex, page.bg.hex, 0.7), WCAG_AA.text),
    faint: legible(blend(page.fg.hex, page.bg.hex, 0.45), WCAG_AA.largeText),
    accent: legible(legible(bar.normal.bg.hex, WCAG_AA.text), WCAG_AA.largeText, [area.selected]),
    error: signal('error'),
    warning: signal('warning'),
    info: signal('info'),
    hint: signal('hint'),
    success: signal('success'),
    added: signal('added'),
    changed: signal('changed'),
    removed: signal('removed'),
    menu,
    menuChoice: label(marked.fg?.hex ?? menu.fg, marked.bg?.hex ?? menu.bg),
  }
}
