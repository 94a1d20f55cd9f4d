// Adds styles to a group until it can be told from its rival.
import { isReversed, isUnderline, type Style } from '../../model/styles.js'
import { BLACK } from './ansi.js'
import type { AnsiColor, Page } from './page.js'
import type { Safeguard } from './safeguards.js'

export type BasicDepth = 16 | 8 | 0

/** A look with 16, 8 or no colors. A missing color is the page's. */
export interface BasicLook {
  readonly fg?: AnsiColor | undefined
  readonly bg?: AnsiColor | undefined
  readonly sp?: AnsiColor | undefined
  readonly styles: readonly Style[]
  /** The background that the author gave. */
  readonly area?: string | undefined
}

export interface Surroundings {
  readonly depth: BasicDepth
  readonly page: Page
  readonly lookOf: (group: string) => BasicLook | undefined
}

export const withStyles = (look: BasicLook, more: readonly Style[]): BasicLook => ({
  ...look,
  styles: [...look.styles, ...more],
})

/** What the eye sees of a look: the color of its area, and the styles that remain once `reverse` is applied. */
function appearance({ fg, bg, styles }: BasicLook, { page, depth }: Surroundings): { area: number; marks: string } {
  const reversed = isReversed(styles)
  const colored = reversed ? (fg?.number ?? page.fg.ansi) : (bg?.number ?? page.bg.ansi)
  const marks = new Set(styles.filter((style) => style === 'bold' || isUnderline(style)))
  return { area: depth === 0 ? Number(reversed) : colored, marks: [...marks].sort().join() }
}

export function emphasize(look: BasicLook, safeguard: Safeguard, around: Surroundings): BasicLook {
  const plain = appearance({ styles: [] }, around)
  const rivalLook = safeguard.rival === undefined ? undefined : around.lookOf(safeguard.rival)
  const rival = rivalLook ? appearance(rivalLook, around) : plain
  // The choice in a menu or a tab line is seen against its rival alone, so it may lose its area. The others keep one.
  const mayLookLikePage = rivalLook !== undefined && safeguard.emphases.some((styles) => !styles.includes('reverse'))
  const shows = (attempt: BasicLook): boolean => {
    const { area } = appearance(attempt, around)
    return area !== rival.area && (mayLookLikePage || area !== plain.area)
  }
  const differs = (attempt: BasicLook): boolean => {
    const { area, marks } = appearance(attempt, around)
    return area !== rival.area || marks !== rival.marks
  }
  if (shows(look)) return look
  const attempts = safeguard.emphases.map((styles) => withStyles(look, styles))
  if (appearance(look, around).area === plain.area) return attempts.find(shows) ?? attempts.find(differs) ?? look
  // It has an area already, only the same as its rival's. Many terminals draw bold black as gray.
  const marks: Style[][] =
    look.fg?.number === BLACK ? [['underline'], ['bold', 'underline']] : [['bold'], ['bold', 'underline']]
  return (
    (mayLookLikePage ? attempts.find(shows) : undefined) ??
    marks.map((styles) => withStyles(look, styles)).find(differs) ??
    look
  )
}
