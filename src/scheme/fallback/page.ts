// The terminal colors of Normal, which every other group is judged against.
import { ANSI_NAMES, drawnNumber, TERMINAL_PALETTES } from '../../color/ansi.js'
import { asPaint, ctermValue, guiValue } from '../draft/spec.js'
import { CHANNELS, type Channel, type Paint, type Spec } from '../draft/types.js'
import { DARK_GRAY, pageColor, textColor } from './ansi.js'

const [FG, BG] = CHANNELS

/** A color that the terminal has: how it is written, and its number. */
export interface Slot {
  readonly text: string
  readonly number: number
}

export interface Page {
  readonly fg: { readonly hex: string; readonly ansi: number }
  readonly bg: { readonly hex: string; readonly ansi: number }
}

export const named = (number: number): Slot => ({ text: ANSI_NAMES[number] ?? 'NONE', number })

export const paintOf = (spec: Spec, channel: Channel): Paint | undefined => asPaint(ctermValue(spec, channel))

export function pinned(paint: Paint | undefined, depth: 16 | 8): Slot | undefined {
  const text = paint?.pins[depth]
  const number = text === undefined ? undefined : drawnNumber(text, depth)
  if (text !== undefined && number !== undefined) return { text, number }
  // A pin for 16 colors still gives the hue for 8. Dark gray has no darker twin but black, and is derived anew.
  const richer = depth === 8 ? pinned(paint, 16) : undefined
  if (!richer || richer.number === DARK_GRAY || richer.number > 15) return undefined
  return richer.number < 8 ? richer : named(richer.number - 8)
}

/** The pin of a foreground, unless it is only borrowed from 16 colors and would vanish in `ground`. */
export function pinnedText(paint: Paint, depth: 16 | 8, ground: number): Slot | undefined {
  const pin = pinned(paint, depth)
  return paint.pins[depth] !== undefined || pin?.number !== ground ? pin : undefined
}

/** The colors of Normal itself. */
export function pageColors(spec: Spec, depth: 16 | 8, assumed: Page): { fg: Slot | undefined; bg: Slot | undefined } {
  const [text, area] = [paintOf(spec, FG), paintOf(spec, BG)]
  const bg = area && (pinned(area, depth) ?? named(pageColor(area.hex, depth)))
  const ground = { hex: area?.hex ?? assumed.bg.hex, ansi: bg?.number ?? assumed.bg.ansi, isPage: true }
  return { fg: text && (pinnedText(text, depth, ground.ansi) ?? named(textColor(text.hex, ground, depth, 'body'))), bg }
}

/** The page, as far as Normal says; for the rest, what a terminal of that background usually has. */
export function pageOf(normal: Spec, depth: 16 | 8, dark: boolean): Page {
  const usual = (ansi: number): Page['fg'] => ({ hex: TERMINAL_PALETTES.xterm[ansi] ?? '#000000', ansi })
  const assumed = dark ? { fg: usual(7), bg: usual(0) } : { fg: usual(0), bg: usual(depth === 8 ? 7 : 15) }
  const { fg, bg } = pageColors(normal, depth, assumed)
  const hexOf = (channel: Channel): string | undefined =>
    (paintOf(normal, channel) ?? asPaint(guiValue(normal, channel)))?.hex
  return {
    fg: { hex: hexOf(FG) ?? assumed.fg.hex, ansi: fg?.number ?? assumed.fg.ansi },
    bg: { hex: hexOf(BG) ?? assumed.bg.hex, ansi: bg?.number ?? assumed.bg.ansi },
  }
}
