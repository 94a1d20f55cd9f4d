// The terminal colors of Normal, which every other group is judged against.
import { ANSI_NAMES, drawnNumber, TERMINAL_PALETTES } from '../../color/ansi.js'
import { CHANNELS, type Channel, type DraftColor, type Spec } from '../../draft/draft.js'
import { asColor, ctermValue, guiValue } from '../../draft/spec.js'
import { DARK_GRAY, pageColor, textColor } from './ansi.js'

const [FG, BG] = CHANNELS

/** A color that the terminal has: how it is written, and its number. */
export interface AnsiColor {
  readonly text: string
  readonly number: number
}

export interface Page {
  readonly fg: { readonly hex: string; readonly ansi: number }
  readonly bg: { readonly hex: string; readonly ansi: number }
}

export const ansiColor = (number: number): AnsiColor => ({ text: ANSI_NAMES[number] ?? 'NONE', number })

export const colorOf = (spec: Spec, channel: Channel): DraftColor | undefined => asColor(ctermValue(spec, channel))

export function pinned(color: DraftColor | undefined, depth: 16 | 8): AnsiColor | undefined {
  const text = color?.pins[depth]
  const number = text === undefined ? undefined : drawnNumber(text, depth)
  if (text !== undefined && number !== undefined) return { text, number }
  // A pin for 16 colors still gives the hue for 8. Dark gray has no darker twin but black, and is derived anew.
  const richer = depth === 8 ? pinned(color, 16) : undefined
  if (!richer || richer.number === DARK_GRAY || richer.number > 15) return undefined
  return richer.number < 8 ? richer : ansiColor(richer.number - 8)
}

/** The pin of a foreground, unless it is only borrowed from 16 colors and would vanish in `ground`. */
export function pinnedText(color: DraftColor, depth: 16 | 8, ground: number): AnsiColor | undefined {
  const pin = pinned(color, depth)
  return color.pins[depth] !== undefined || pin?.number !== ground ? pin : undefined
}

/** The colors of Normal itself. */
export function pageColors(
  spec: Spec,
  depth: 16 | 8,
  assumed: Page,
): { fg: AnsiColor | undefined; bg: AnsiColor | undefined } {
  const [text, area] = [colorOf(spec, FG), colorOf(spec, BG)]
  const bg = area && (pinned(area, depth) ?? ansiColor(pageColor(area.hex, depth)))
  const ground = { hex: area?.hex ?? assumed.bg.hex, ansi: bg?.number ?? assumed.bg.ansi, isPage: true }
  return {
    fg: text && (pinnedText(text, depth, ground.ansi) ?? ansiColor(textColor(text.hex, ground, depth, 'body'))),
    bg,
  }
}

/** The page, as far as Normal says; for the rest, what a terminal of that background usually has. */
export function pageOf(normal: Spec, depth: 16 | 8, dark: boolean): Page {
  const usual = (ansi: number): Page['fg'] => ({ hex: TERMINAL_PALETTES.xterm[ansi] ?? '#000000', ansi })
  const assumed = dark ? { fg: usual(7), bg: usual(0) } : { fg: usual(0), bg: usual(depth === 8 ? 7 : 15) }
  const { fg, bg } = pageColors(normal, depth, assumed)
  const hexOf = (channel: Channel): string | undefined =>
    (colorOf(normal, channel) ?? asColor(guiValue(normal, channel)))?.hex
  return {
    fg: { hex: hexOf(FG) ?? assumed.fg.hex, ansi: fg?.number ?? assumed.fg.ansi },
    bg: { hex: hexOf(BG) ?? assumed.bg.hex, ansi: bg?.number ?? assumed.bg.ansi },
  }
}
