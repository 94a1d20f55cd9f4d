// Colors with an alpha channel, which neither editor can draw.
import { blend } from '../../color/blend.js'
import { parseColor } from '../../color/parse.js'

/** `#rrggbb` or `#rrggbbaa`, of 3, 4, 6 or 8 hex digits or of a color's name. Nothing if it is no color. */
export function readColor(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined
  const text = value.trim().toLowerCase()
  if (/^#[0-9a-f]{4}$/.test(text)) return text.replace(/\w/g, '$&$&')
  if (/^#[0-9a-f]{8}$/.test(text)) return text
  try {
    return parseColor(text)
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

export const opaque = (color: string): string => color.slice(0, 7)

export const alphaOf = (color: string): number => parseInt(color.slice(7) || 'ff', 16) / 255

/** What shows of a color that lies on a ground. */
export const blended = (color: string, ground: string): string => blend(opaque(color), ground, alphaOf(color))
