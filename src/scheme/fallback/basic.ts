// How a group looks with 16, 8 or no colors.
import { ANSI_NAMES, ctermNumber, TERMINAL_PALETTES } from '../../color/ansi.js'
import { contrast, distance, NOTICEABLE } from '../../color/measure.js'
import { asPaint, ctermValue } from '../draft/spec.js'
import { CHANNELS, type Paint, type Spec } from '../draft/types.js'
import type { Style } from '../styles.js'
import { ansiContrast, areaColor, BLACK, BLUE, DARK_GRAY, mostReadableOn, pageColor, textColor } from './ansi.js'
import { monochromeStyles, roleOf, type Role } from './roles.js'

const [FG, BG, SP] = CHANNELS

export type BasicDepth = 16 | 8 | 0

/** A color that the terminal has: how it is written, and its number. */
export interface Slot {
  readonly text: string
  readonly number: number
}

/** A missing color is the page's. */
export interface BasicLook {
  readonly fg?: Slot | undefined
  readonly bg?: Slot | undefined
  readonly sp?: Slot | undefined
  readonly styles: readonly Style[]
}

export interface Page {
  readonly fg: { readonly hex: string; readonly ansi: number }
  readonly bg: { readonly hex: string; readonly ansi: number }
}

export interface Surroundings {
  readonly depth: BasicDepth
  readonly page: Page
  readonly lookOf: (group: string) => BasicLook | undefined
}

const named = (number: number): Slot => ({ text: ANSI_NAMES[number] ?? 'NONE', number })

function pinned(paint: Paint | undefined, depth: 16 | 8): Slot | undefined {
  const text = paint?.pins[depth]
  const number = text === undefined ? undefined : ctermNumber(text, depth)
  if (text !== undefined && number !== undefined)
    return { text, number: depth === 8 && /^\D/.test(text) ? number & 7 : number }
  // A pin for 16 colors still gives the hue for 8. Dark gray has no darker twin but black, and is derived anew.
  const richer = depth === 8 ? pinned(paint, 16) : undefined
  if (!richer || richer.number === DARK_GRAY || richer.number > 15) return undefined
  return richer.number < 8 ? richer : named(richer.number - 8)
}

/** The look of Normal itself. */
export function pageLook(spec: Spec, depth: 16 | 8, assumed: Page): Pick<BasicLook, 'fg' | 'bg'> {
  const [text, area] = [asPaint(ctermValue(spec, FG)), asPaint(ctermValue(spec, BG))]
  const bg = area && (pinned(area, depth) ?? named(pageColor(area.hex, depth)))
  const ground = { hex: area?.hex ?? assumed.bg.hex, ansi: bg?.number ?? assumed.bg.ansi, isPage: true }
  const pin = pinned(text, depth)
  const usable = pin && (text?.pins[depth] !== undefined || pin.number !== ground.ansi)
  return { fg: text && (usable ? pin : named(textColor(text.hex, ground, depth, true))), bg }
}

function colorsOf(group: string, spec: Spec, depth: 16 | 8, page: Page): Omit<BasicLook, 'styles'> {
  if (group.toLowerCase() === 'normal') return pageLook(spec, depth, page)
  const role = roleOf(group)
  const [text, area, special] = [FG, BG, SP].map((channel) => asPaint(ctermValue(spec, channel)))
  let bg = pinned(area, depth)
  if (area && !bg) {
    const same = distance(area.hex, page.bg.hex) < NOTICEABLE
    const faint = role?.subtle && contrast(area.hex, page.bg.hex) < 2
    const number = same || faint ? page.bg.ansi : areaColor(area.hex, page.bg, depth, role !== undefined)
    // A tint that melts into the page is left out, so that a transparent page shows through it.
    if (same || number !== page.bg.ansi) bg = named(number)
  }
  const ansi = bg?.number ?? page.bg.ansi
  const ground = { hex: area?.hex ?? page.bg.hex, ansi, isPage: ansi === page.bg.ansi }
  let fg = pinned(text, depth)
  if (text && (!fg || (text.pins[depth] === undefined && fg.number === ansi))) {
    fg = named(
      text.hex === page.fg.hex && ground.isPage && !area
        ? page.fg.ansi
        : textColor(text.hex, ground, depth, text.hex === page.fg.hex),
    )
  }
  const unsaid = [FG.both, FG.gui, FG.cterm].every((key) => spec[key] === undefined)
  const chosen = area?.pins[depth] !== undefined && spec.ctermbg !== undefined
  if (unsaid && !chosen && !ground.isPage && (role?.overlay || ansiContrast(page.fg.ansi, ansi) < 3)) {
    fg = named(mostReadableOn(ansi, depth))
  }
  return { fg, bg, sp: special && (pinned(special, depth) ?? named(textColor(special.hex, ground, depth, false))) }
}

/** What the eye sees of a look: the color of its patch, and the styles that remain once `reverse` is applied. */
function appearance({ fg, bg, styles }: BasicLook, { page, depth }: Surroundings): { patch: number; marks: string } {
  const reversed = styles.includes('reverse') || styles.includes('standout')
  const patch = depth === 0 ? Number(reversed) : reversed ? (fg?.number ?? page.fg.ansi) : (bg?.number ?? page.bg.ansi)
  return {
    patch,
    marks: styles
      .filter((style) => style === 'bold' || style.startsWith('under'))
      .sort()
      .join(),
  }
}

function climb(look: BasicLook, role: Role, around: Surroundings): BasicLook {
  const plain = appearance({ styles: [] }, around)
  const rivalLook = role.rival === undefined ? undefined : around.lookOf(role.rival)
  const rival = rivalLook ? appearance(rivalLook, around) : plain
  const own = appearance(look, around)
  // A choice in a menu or a tab line may well have the page's color; the rest must differ from the page too.
  const isChoice = role.ladder.some((styles) => !styles.includes('reverse')) && rivalLook !== undefined
  const shows = (patch: number): boolean => patch !== rival.patch && (isChoice || patch !== plain.patch)
  if (shows(own.patch)) return look
  const steps = role.ladder.map((styles): BasicLook => ({ ...look, styles: [...look.styles, ...styles] }))
  const differs = (step: BasicLook): boolean => {
    const { patch, marks } = appearance(step, around)
    return patch !== rival.patch || marks !== rival.marks
  }
  if (own.patch !== plain.patch) {
    // It has a patch already, only the same as its rival's: reversing it could bring the page's color back.
    const marked = [['bold'], ['bold', 'underline']].map((marks) => ({
      ...look,
      styles: [...look.styles, ...(marks as Style[])],
    }))
    return (
      (isChoice ? steps.find((step) => shows(appearance(step, around).patch)) : undefined) ??
      marked.find(differs) ??
      look
    )
  }
  return steps.find((step) => shows(appearance(step, around).patch)) ?? steps.find(differs) ?? look
}

/** `styles` are the author's. With `fixed`, nothing is added to them. */
export function basicLook(
  group: string,
  spec: Spec,
  styles: readonly Style[],
  fixed: boolean,
  around: Surroundings,
): BasicLook {
  const { depth, page } = around
  const look: BasicLook = depth === 0 ? { styles } : { ...colorsOf(group, spec, depth, page), styles }
  const [text, area] = [asPaint(ctermValue(spec, FG)), asPaint(ctermValue(spec, BG))]
  const role = roleOf(group)
  if (fixed || group.toLowerCase() === 'normal') return look
  const add = (more: readonly Style[]): BasicLook => ({ ...look, styles: [...styles, ...more] })
  const hasPatch = area !== undefined && distance(area.hex, page.bg.hex) >= NOTICEABLE
  if (depth === 0) {
    if (role)
      return (text && role.ladder[0]?.[0] !== 'underline') || area || styles.length > 0
        ? climb(look, role, around)
        : look
    if (hasPatch && contrast(area.hex, page.bg.hex) >= 2) return add(['reverse'])
    return (text ?? area ?? asPaint(ctermValue(spec, SP))) && !styles.some((style) => style.startsWith('under'))
      ? add(monochromeStyles(group))
      : look
  }
  const chosen = spec.ctermbg !== undefined && area?.pins[depth] !== undefined
  if (role && !chosen && (hasPatch || (area && role.rival !== undefined))) {
    // In reverse the foreground becomes the patch, and one in the page's color would not show.
    const lost = !look.bg && look.fg?.number === page.bg.ansi
    return climb(lost ? { ...look, fg: undefined } : look, role, around)
  }
  if (depth === 16 || !text || text.pins[8] !== undefined || look.bg) return look
  // With 8 colors, bold is what brightens: dark blue cannot be read on black, and comments have no gray of their own.
  const dimBlue = look.fg?.number === BLUE && page.bg.ansi === BLACK
  const likeText = /^comment$/i.test(group) && look.fg?.number === page.fg.ansi && text.hex !== page.fg.hex
  return dimBlue || likeText ? add(['bold']) : look
}

/** The page, as far as Normal says; for the rest, what a terminal of that background usually has. */
export function pageOf(normal: Spec, depth: BasicDepth, dark: boolean): Page {
  const usual = (ansi: number): Page['fg'] => ({ hex: TERMINAL_PALETTES.xterm[ansi] ?? '#000000', ansi })
  const assumed = dark ? { fg: usual(7), bg: usual(0) } : { fg: usual(0), bg: usual(depth === 8 ? 7 : 15) }
  const { fg, bg } = pageLook(normal, depth || 16, assumed)
  const hexOf = (channel: (typeof CHANNELS)[number]): string | undefined =>
    (asPaint(ctermValue(normal, channel)) ?? asPaint(normal[channel.gui] ?? normal[channel.both]))?.hex
  return {
    fg: { hex: hexOf(FG) ?? assumed.fg.hex, ansi: fg?.number ?? assumed.fg.ansi },
    bg: { hex: hexOf(BG) ?? assumed.bg.hex, ansi: bg?.number ?? assumed.bg.ansi },
  }
}
