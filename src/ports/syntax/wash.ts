// Most editors keep the colors of code over a selection or a match, where Vim may set another. So these are made faint.
import { contrast } from '../../color/measure.js'
import { channels, fromChannels } from '../../color/spaces.js'
import { CLEAR } from '../colors/readable.js'
import type { Pair } from '../types.js'

/** The most contrast with the page that an area can have before the colors of code are lost on it. */
const STRONGEST = 2.4

/** The share of its contrast that faint text must keep. */
const KEPT = 0.75

/** From opaque down, in steps of a twentieth. */
const OPACITIES = Array.from({ length: 20 }, (_, step) => (20 - step) / 20)

/** What shows when `hex` is drawn over `ground`. Programs blend the channels of sRGB as they are. */
export function blend(hex: string, ground: string, opacity: number): string {
  const [top, bottom] = [channels(hex), channels(ground)]
  const channel = (i: 0 | 1 | 2): number => Math.round(top[i] * opacity + bottom[i] * (1 - opacity))
  return fromChannels(channel(0), channel(1), channel(2))
}

export function withOpacity(hex: string, opacity: number): string {
  const alpha = Math.round(opacity * 255)
  return alpha === 255 ? hex : hex + alpha.toString(16).padStart(2, '0')
}

/** Whether code can be read on this color. */
export function isQuiet(hex: string, { fg, bg }: Pair): boolean {
  const needed = Math.min(CLEAR, KEPT * contrast(fg.hex, bg.hex))
  return contrast(hex, bg.hex) <= STRONGEST && contrast(hex, fg.hex) >= needed
}

function quietOpacity(hex: string, page: Pair, most: number): number {
  return OPACITIES.find((opacity) => opacity <= most && isQuiet(blend(hex, page.bg.hex, opacity), page)) ?? 0
}

/** The color, moved toward the page no more than it must be for code to be read on it. */
export function wash(hex: string, page: Pair): string {
  return blend(hex, page.bg.hex, quietOpacity(hex, page, 1))
}

/** The same as `#rrggbbaa`, for an area that must let others show through. */
export function sheer(hex: string, page: Pair, most = 0.8): string {
  return withOpacity(hex, quietOpacity(hex, page, most))
}
