// Most editors keep the colors of code over a selection or a match, where Vim may set another. So these are made faint.
import { blend } from '../../color/blend.js'
import { contrast, WCAG_AA } from '../../color/measure.js'
import type { Pair } from '../types.js'

/** The most contrast with the page before the colors of code are lost: for an area alone, and for one over another. */
const [ALONE, STACKED] = [2.4, 1.6]

/** The share of its contrast that faint text must keep. */
const KEPT = 0.75

/** From opaque down, in steps of a twentieth. */
const OPACITIES = Array.from({ length: 20 }, (_, step) => (20 - step) / 20)

export function withOpacity(hex: string, opacity: number): string {
  const alpha = Math.round(opacity * 255)
  return alpha === 255 ? hex : hex + alpha.toString(16).padStart(2, '0')
}

/** Whether code can be read on this color, by default even where it is selected. */
export function isQuiet(hex: string, { fg, bg }: Pair, strongest = STACKED): boolean {
  const needed = Math.min(WCAG_AA.text, KEPT * contrast(fg.hex, bg.hex))
  return contrast(hex, bg.hex) <= strongest && contrast(hex, fg.hex) >= needed
}

/** The color, moved toward the page no more than it must be for code to be read on it. */
export function wash(hex: string, page: Pair): string {
  const washed = OPACITIES.map((opacity) => blend(hex, page.bg.hex, opacity))
  return washed.find((one) => isQuiet(one, page, ALONE)) ?? page.bg.hex
}

/** The color as `#rrggbbaa`, for an area that lets others show through. */
export function sheer(hex: string, page: Pair, most = 0.8): string {
  const suits = (opacity: number): boolean => opacity <= most && isQuiet(blend(hex, page.bg.hex, opacity), page)
  return withOpacity(hex, OPACITIES.find(suits) ?? 0)
}
