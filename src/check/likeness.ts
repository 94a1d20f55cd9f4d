import type { Appearance } from './appearance.js'
import type { Scene } from './scenes.js'

/** CIEDE2000 distances. Strokes of text need a larger one than areas do. */
export interface Limits {
  readonly area: number
  readonly text: number
}

/** Below these, nobody sees a difference. */
export const SAME: Limits = { area: 1, text: 3 }
/** Below these, a difference shows only side by side. */
export const CLOSE: Limits = { area: 2.3, text: 8 }

export function alike({ distance }: Scene, first: Appearance, second: Appearance, { area, text }: Limits): boolean {
  return first.marks === second.marks && distance(first.bg, second.bg) < area && distance(first.fg, second.fg) < text
}

/** Whether text cannot be made out at all. */
export function vanishes({ contrast, distance }: Scene, { fg, bg }: Pick<Appearance, 'fg' | 'bg'>): boolean {
  return fg === bg || ((contrast(fg, bg) ?? Infinity) < 1.1 && distance(fg, bg) < 5)
}
