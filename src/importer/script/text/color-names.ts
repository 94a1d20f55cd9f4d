// Finds what a theme itself calls its colors: in its text, and in the tables that it holds once it is loaded.
import type { ThemeFile } from './options.js'

export interface ColorName {
  readonly name: string
  readonly hex: string
  /** The table that it stands in, or else the file. */
  readonly table: string
  /** The theme's text gives this very color that name, so it is no alias. */
  readonly isWritten: boolean
}

/** As in `s:gb.dark0 = ['#282828', 235]`, `'bg0': '#272e33'` and `red = Shade.new("#c94f6d")`, but not in `a ? b : '#123456'`. */
const ASSIGNMENT = /(?<![\w#]|\?\s*['"]?(?:\w:)?)(\w+)['"]?\]?\s*[=:]\s*(?:[\w.]+\(|[[{])?\s*['"](#[0-9a-f]{6})['"]/gi

/** These say where a color goes, and not what it is. */
const NOT_A_NAME = /^(gui|guifg|guibg|guisp|sp|special|hex|\d+|(terminal_?)?colou?r_?\d+|terminal_ansi_colors)$/i

/** A table of fewer colors holds the shades of one, so its own name is a part of theirs. */
const SMALLEST_PALETTE = 6

const isHex = (value: unknown): value is string => typeof value === 'string' && /^#[0-9a-f]{6}$/i.test(value)

/** A color, alone or with its terminal number. */
function hexIn(value: unknown): string | undefined {
  const [first] = [value].flat()
  const isOneColor = isHex(first) && [value].flat().filter(isHex).length === 1
  return isOneColor ? first.toLowerCase() : undefined
}

const isTable = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** `{ fg = ..., bg = ... }` defines a group. */
const isDefinition = (table: object): boolean =>
  Object.keys(table).every((key) => /^(gui)?(fg|bg|sp)$|^(fore|back)ground$/.test(key))

function namesInTable(table: object, path: readonly string[]): ColorName[] {
  if (isDefinition(table)) return []
  const entries: [string, unknown][] = Object.entries(table).sort(([a], [b]) => a.localeCompare(b))
  const colors = entries.flatMap(([key, value]) => [hexIn(value) ?? []].flat().map((hex) => ({ key, hex })))
  const owner = colors.length < SMALLEST_PALETTE && path.length > 1 ? path.at(-1) : undefined
  const nameOf = (key: string): string => {
    if (owner === undefined) return key
    return key === 'base' ? owner : `${owner}_${key}`
  }
  const home = (owner === undefined ? path : path.slice(0, -1)).join('.')
  return [
    ...colors.map(({ key, hex }) => ({ name: nameOf(key), hex, table: home, isWritten: false })),
    ...entries.flatMap(([key, value]) => (isTable(value) ? namesInTable(value, [...path, key]) : [])),
  ]
}

/** `tables` are the theme's own, cut down to their colors. */
export function colorNames(scripts: readonly ThemeFile[], tables: readonly unknown[]): ColorName[] {
  const written = scripts.flatMap(({ path, text }) =>
    [...text.matchAll(ASSIGNMENT)].map(([, name = '', hex = '']) => ({
      name,
      hex: hex.toLowerCase(),
      table: path,
      isWritten: true,
    })),
  )
  const held = tables.flatMap((table, index) => (isTable(table) ? namesInTable(table, [String(index)]) : []))
  return [...written, ...held]
    .filter(({ name }) => !NOT_A_NAME.test(name))
    .map((found) => ({ ...found, name: found.name.replace(/^gui_|_(gui|hex)$/i, '').replace(/\W+/g, '_') }))
    .filter(({ name }) => /^[a-z]\w{0,39}$/i.test(name))
}
