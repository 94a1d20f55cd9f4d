// Backgrounds for text whose colors a port cannot choose, such as code in a diff.
import { mix } from '../../color/adjust.js'
import { contrast, WCAG_AA } from '../../color/measure.js'
import type { PortColors } from '../types.js'
import { huesOf } from './text-colors.js'

/** How much of its contrast a color must keep, if it has little to spare on the page itself. */
const KEPT = 2 / 3

/** From the whole color down to a trace of it. */
const AMOUNTS = Array.from({ length: 40 }, (_, step) => 1 - step / 40)

/** `wanted`, faded into the page until body text and `texts` can be read on it. */
export function behindText({ page }: PortColors, wanted: string, texts: readonly string[]): string {
  const reads = (text: string, ground: string, ratio: number): boolean =>
    contrast(text, ground) >= Math.min(ratio, KEPT * contrast(text, page.bg.hex))
  const suits = (ground: string): boolean =>
    reads(page.fg.hex, ground, WCAG_AA.text) && texts.every((text) => reads(text, ground, WCAG_AA.largeText))
  const faded = (amount: number): string => mix(page.bg.hex, wanted, amount)
  return faded(AMOUNTS.find((amount) => suits(faded(amount))) ?? 0)
}

/** The selection, for a row or a match that keeps its own colors. */
export function quietSelection(colors: PortColors): string {
  return behindText(colors, colors.selection.bg.hex, Object.values(huesOf(colors)))
}
