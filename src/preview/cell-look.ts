// Lays the groups of a cell over each other, as the editor does.
import { mix } from '../color/adjust.js'
import { TERMINAL_PALETTES } from '../color/ansi.js'
import { xtermHex } from '../color/xterm.js'
import { isReversed, type Style } from '../model/styles.js'
import type { Look } from '../resolve/look.js'
import type { Cell } from './cells.js'
import type { View } from './view.js'

/** A color on the screen, and where it comes from. */
export interface CellColor {
  readonly hex: string
  /** Its number in the terminal. */
  readonly index?: number
  /** Missing where no group gives a color. */
  readonly group?: string
}

export interface CellLook {
  /** With `reverse` applied. */
  readonly fg: CellColor
  readonly bg: CellColor
  /** The color of underlines. */
  readonly sp: CellColor
  readonly styles: readonly Style[]
  /** From `Normal` upward. */
  readonly layers: readonly Look[]
}

/** Only a GUI draws the `Cursor` group. A terminal has a cursor of its own. */
const hasOwnCursor = ({ marks }: Cell, view: View): boolean => view.environment !== 'gui' && marks.includes('Cursor')

function layersOf(cell: Cell, view: View): Look[] {
  const { area, line, syntax } = cell
  const { look } = view.resolved
  // Vim draws CursorLine over the syntax; Neovim does so only if it has a text color.
  const below = view.editor === 'nvim' && line === 'CursorLine' && look(line).fg === undefined
  const marks = hasOwnCursor(cell, view) ? [] : cell.marks
  const groups = ['Normal', area, ...(below ? [line, ...syntax] : [...syntax, line]), ...marks]
  return groups.filter((group) => group !== undefined).map(look)
}

function indexed(index: number, { terminal }: View): CellColor {
  return { hex: TERMINAL_PALETTES[terminal][index] ?? xtermHex(index & 255), index }
}

/** What shows where not even `Normal` has a color. The terminal is taken to suit `'background'`. */
function bare(view: View): readonly [fg: CellColor, bg: CellColor] {
  if (view.environment === 'gui' && view.editor === 'vim') return [{ hex: '#000000' }, { hex: '#ffffff' }]
  const [fg, bg] = view.resolved.background === 'dark' ? [7, 0] : [0, 15]
  return [{ hex: indexed(fg, view).hex }, { hex: indexed(bg, view).hex }]
}

/** Terminals draw `dim` at about two thirds of the strength, and `conceal` not at all. */
function faded(fg: CellColor, bg: CellColor, styles: readonly Style[]): CellColor {
  if (styles.includes('conceal')) return { ...fg, hex: bg.hex }
  return styles.includes('dim') ? { ...fg, hex: mix(fg.hex, bg.hex, 1 / 3) } : fg
}

export function cellLook(cell: Cell, view: View): CellLook {
  const layers = layersOf(cell, view)
  // Editors ignore the styles of Normal.
  const styles = layers
    .slice(1)
    .reduce<Style[]>(
      (below, look) => [...new Set([...(look.styles.includes('nocombine') ? [] : below), ...look.styles])],
      [],
    )
  const topmost = (part: 'fg' | 'bg' | 'sp'): CellColor | undefined => {
    const look = layers.findLast((layer) => layer[part] !== undefined)
    const color = look?.[part]
    if (!look || color === undefined) return undefined
    if (typeof color === 'string') return { hex: color, group: look.name }
    // With 8 colors, bold is the way to the bright ones.
    const bright = part === 'fg' && view.environment === 8 && color < 8 && styles.includes('bold')
    return { ...indexed(bright ? color + 8 : color, view), group: look.name }
  }
  const [text, page] = bare(view)
  if (hasOwnCursor(cell, view)) return { fg: page, bg: text, sp: page, styles: [], layers }
  const [front, back] = [topmost('fg') ?? text, topmost('bg') ?? page]
  const [fg, bg] = isReversed(styles) ? [back, front] : [front, back]
  return { fg: faded(fg, bg, styles), bg, sp: topmost('sp') ?? fg, styles, layers }
}

/** The color of an empty part of the window. */
export function pageColor(view: View): string {
  return cellLook({ text: ' ', syntax: [], marks: [] }, view).bg.hex
}
