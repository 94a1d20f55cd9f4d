// With 8 colors, a foreground that is given by name also decides on bold: a bright name turns it on, and a dark name
// turns it off. A `cterm=` after the name has the last word, and a number leaves bold alone.
import { ctermNumber, nameAtEight } from '../color/ansi.js'
import type { Derived } from './derive.js'

/** Whether this foreground would leave other styles than `cterm`. */
export function upsetsBold(ctermfg: string | undefined, cterm: string): boolean {
  const number = nameAtEight(ctermfg)
  return number !== undefined && (number >= 8 || cterm.includes('bold'))
}

/** The number of a dark color's name. */
export function asNumber(color: string | undefined): string | undefined {
  const number = ctermNumber(color ?? '', 8)
  return number !== undefined && number < 8 ? String(number) : color
}

/** Makes attributes harmless to bold. `styles` is the `cterm=` in force under them, if that is known. */
export function keepingBold(attributes: Derived, styles: string | undefined): Derived {
  const setsStyles = attributes.cterm !== undefined && attributes.cterm !== 'omit'
  if (attributes.ctermfg === undefined || setsStyles) return attributes
  if (styles === undefined || styles === 'omit') return { ...attributes, ctermfg: asNumber(attributes.ctermfg) }
  return upsetsBold(attributes.ctermfg, styles) ? { ...attributes, cterm: styles } : attributes
}
