// How a group looks with 16, 8 or no colors.
import { contrast, distance, NOTICEABLE } from '../../color/measure.js'
import { CHANNELS, type Paint, type Spec } from '../draft/types.js'
import { isUnderline, type Style } from '../styles.js'
import { ansiContrast, areaColor, BLACK, BLUE, mostReadableOn, textColor } from './ansi.js'
import { climb, withStyles, type BasicLook, type Surroundings } from './ladder.js'
import { named, pageColors, paintOf, pinned, pinnedText, type Page, type Slot } from './page.js'
import { isQuiet, monochromeStyles, roleOf, wholeOf } from './roles.js'

const [FG, BG, SP] = CHANNELS

/** Below this contrast with the page, a background is a tint and not a patch. */
const PATCH_CONTRAST = 2

const differsFromPage = (area: Paint | undefined, page: Page): area is Paint =>
  area !== undefined && distance(area.hex, page.bg.hex) >= NOTICEABLE

/** Whether the author chose this very background for this terminal, and so needs no help with it. */
const isChosen = (spec: Spec, depth: 16 | 8): boolean =>
  spec.ctermbg !== undefined && paintOf(spec, BG)?.pins[depth] !== undefined

function backgroundOf(group: string, area: Paint, depth: 16 | 8, page: Page): Slot | undefined {
  const pin = pinned(area, depth)
  if (pin || !differsFromPage(area, page)) return pin ?? named(page.bg.ansi)
  const role = roleOf(group)
  if (role?.subtle && contrast(area.hex, page.bg.hex) < PATCH_CONTRAST) return undefined
  const number = areaColor(area.hex, page.bg, depth, role)
  // A tint that melts into the page is left out, so that a transparent page shows through it.
  return number === page.bg.ansi ? undefined : named(number)
}

function foregroundOf(group: string, spec: Spec, bg: Slot | undefined, depth: 16 | 8, page: Page): Slot | undefined {
  const [text, area, ansi] = [paintOf(spec, FG), paintOf(spec, BG), bg?.number ?? page.bg.ansi]
  const ground = { hex: area?.hex ?? page.bg.hex, ansi, isPage: ansi === page.bg.ansi }
  if (text) {
    const use = text.hex === page.fg.hex ? 'body' : isQuiet(group) ? 'quiet' : 'accent'
    return (
      pinnedText(text, depth, ansi) ??
      named(use === 'body' && !area ? page.fg.ansi : textColor(text.hex, ground, depth, use))
    )
  }
  if (ground.isPage || isChosen(spec, depth) || (spec.fg ?? spec.guifg ?? spec.ctermfg)) return undefined
  return roleOf(group)?.overlay || ansiContrast(page.fg.ansi, ansi) < 3 ? named(mostReadableOn(ansi, depth)) : undefined
}

function monochromeLook(group: string, spec: Spec, look: BasicLook, around: Surroundings): BasicLook {
  const [text, area, role] = [paintOf(spec, FG), paintOf(spec, BG), roleOf(group)]
  if (role) return area || look.styles.length > 0 || (text && !role.subtle) ? climb(look, role, around) : look
  if (area && contrast(area.hex, around.page.bg.hex) >= PATCH_CONTRAST) return withStyles(look, ['reverse'])
  const colored = text ?? area ?? paintOf(spec, SP)
  return colored && !look.styles.some(isUnderline) ? withStyles(look, monochromeStyles(group)) : look
}

function coloredLook(group: string, spec: Spec, look: BasicLook, depth: 16 | 8, around: Surroundings): BasicLook {
  const { page } = around
  const [text, area, role] = [paintOf(spec, FG), paintOf(spec, BG), roleOf(group)]
  if (role && !isChosen(spec, depth) && (differsFromPage(area, page) || (area && role.rival !== undefined))) {
    // In reverse the foreground becomes the patch, and one in the page's color would not show.
    const lost = !look.bg && look.fg?.number === page.bg.ansi
    return climb(lost ? { ...look, fg: undefined } : look, role, around)
  }
  if (depth === 16 || !text || text.pins[8] !== undefined || look.bg) return look
  // With 8 colors, bold is what brightens: dark blue cannot be read on black, and comments have no gray of their own.
  const dimBlue = look.fg?.number === BLUE && page.bg.ansi === BLACK
  const likeText = /^comment$/i.test(group) && look.fg?.number === page.fg.ansi && text.hex !== page.fg.hex
  return dimBlue || likeText ? withStyles(look, ['bold']) : look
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
  if (group.toLowerCase() === 'normal') return depth === 0 ? { styles } : { ...pageColors(spec, depth, page), styles }
  const area = paintOf(spec, BG)
  const whole = area && !area.pins[depth || 8] ? around.lookOf(wholeOf(group) ?? '') : undefined
  const isPart = whole !== undefined && whole.area === area?.hex
  // In reverse, a color of its own would break the patch of the menu that it is a part of.
  if (isPart && !fixed && whole.styles.includes('reverse')) return withStyles(whole, styles)
  if (depth === 0) return fixed ? { styles } : monochromeLook(group, spec, { styles, area: area?.hex }, around)
  const bg = isPart ? whole.bg : area && backgroundOf(group, area, depth, page)
  // xterm takes a low underline color for a style, such as 9 for struck out, so none is derived.
  const sp = spec.ctermul ? pinned(paintOf(spec, SP), depth) : undefined
  const look = { fg: foregroundOf(group, spec, bg, depth, page), bg, sp, styles, area: area?.hex }
  return fixed ? look : coloredLook(group, spec, look, depth, around)
}
