// Finds what a theme itself calls its colors, and on which background.
import { toneOf } from '../../../color/adjust.js'
import { groupBy } from '../../../model/group-by.js'
import type { Background } from '../../../model/model.js'
import { keyOf, tablesInText, tablesInValue, type ColorTable, type TableColor } from './color-tables.js'
import type { ThemeFile } from './options.js'

export interface ColorName {
  readonly name: string
  readonly hex: string
  /** The table that it stands in, or else the file. */
  readonly table: string
  /** The theme's text gives this very color that name, so it is no alias. */
  readonly isWritten: boolean
  /** The background that its table is for, where the table shows that. */
  readonly background?: Background | undefined
}

/** These say where a color goes, or that a variable holds it for a moment, and not what it is. */
const NOT_A_NAME =
  /gui_?(fg|bg|sp)|^(gui|sp|hex|.|\d+|te?mp_?\d*|colou?r|(terminal_?)?colou?r_?\d+|terminal_ansi_colors)$/i

/** The keys of a table that defines a group. */
const ATTRIBUTE = /^((gui)?(fg|bg|sp)|special|(fore|back)ground)$/

const COLOR_WORD =
  /(^|_)(fg|bg|(fore|back)ground|text|black|white|gr[ae]y|red|orange|yellow|green|cyan|blue|purple|magenta|pink)(\d|_|$)/i

/** A table of such a name is a palette, however small. */
const PALETTE_WORD = /(colou?rs|palette|theme)$|^.$/i

/** The keys under which a table has the color itself. */
const MAIN_KEY = /^(base|default|normal|gui|hex)$/i

const BACKGROUND_WORDS: readonly (readonly [Background, RegExp])[] = [
  ['dark', /(^|_)(dark|night)(_|$)/i],
  ['light', /(^|_)(light|day)(_|$)/i],
]

/** A table of fewer colors may hold the shades of one, so its own name is a part of theirs. */
const SMALLEST_PALETTE = 6

/** So many tables with the same keys are rather colors with their variants than variants with their colors. */
const FEWEST_COLORS_WITH_VARIANTS = 5

/** How far apart text and page must be, in OKLCH lightness, to show which background a table is for. */
const CLEAR_LIGHTNESS_GAP = 0.25

function backgroundNamedBy(word: string): Background | undefined {
  return BACKGROUND_WORDS.find(([, pattern]) => pattern.test(word))?.[0]
}

/** By its own text and page, unless it has both ways round, as a file with a branch for each background does. */
function backgroundShownBy(names: readonly ColorName[]): Background | undefined {
  // The black on yellow of one group is no light palette.
  if (names.every(({ name }) => ATTRIBUTE.test(name))) return undefined
  const lightnessOf = (pattern: RegExp): number[] =>
    names.filter(({ name }) => pattern.test(name)).map(({ hex }) => toneOf(hex).lightness)
  const pages = lightnessOf(/^(bg|background|page|paper)(_?(0|1|main))?$/i)
  const gaps = lightnessOf(/^(fg|foreground|text|ink)(_?(0|1|main))?$/i).flatMap((text) =>
    pages.map((page) => text - page),
  )
  if (gaps.length === 0) return undefined
  if (gaps.every((gap) => gap > CLEAR_LIGHTNESS_GAP)) return 'dark'
  return gaps.every((gap) => gap < -CLEAR_LIGHTNESS_GAP) ? 'light' : undefined
}

/** The name that the table stands under. */
function ownerOf({ path }: ColorTable): string | undefined {
  const key = keyOf(path.at(-1) ?? '')
  return path.length > 1 && /^\D/.test(key) ? key : undefined
}

const keysOf = ({ colors }: ColorTable): string[] => [...new Set(colors.map(({ key }) => key))]

/** The tables beside it that have the same keys share this. */
const familyOf = (table: ColorTable): string => [...table.path.slice(0, -1), ...keysOf(table).sort()].join('.')

/** Whether the table is one color, as `red = { dark: …, dusk: … }` is. `family` counts the tables like it. */
function isOneColor(table: ColorTable, family: number): boolean {
  const keys = keysOf(table)
  if (keys.some((key) => COLOR_WORD.test(key))) return false
  if (family >= FEWEST_COLORS_WITH_VARIANTS && family > keys.length) return true
  const isVariant = (key: string): boolean => /^(dark|light|day|night|gui|hex)$/i.test(key)
  return keys.length < SMALLEST_PALETTE && (COLOR_WORD.test(ownerOf(table) ?? '') || keys.some(isVariant))
}

function namesIn(table: ColorTable, family: number): ColorName[] {
  const { path, colors } = table
  const keys = keysOf(table)
  const owner = ownerOf(table)
  const named = (name: string, { hex, isWritten }: TableColor, home: readonly string[]): ColorName => ({
    name,
    hex,
    isWritten,
    table: home.join('.'),
  })
  const parent = path.slice(0, -1)
  if (owner !== undefined && isOneColor(table, family)) {
    if (keys.some((key) => MAIN_KEY.test(key)))
      return colors.map((color) => named(MAIN_KEY.test(color.key) ? owner : `${owner}_${color.key}`, color, parent))
    // Each variant is a palette, made of what all such tables have for it.
    return colors.flatMap((color) => [
      named(owner, color, [...parent, color.key]),
      { ...named(`${owner}_${color.key}`, color, [...parent, color.key]), isWritten: false },
    ])
  }
  // A group's `fg` says nothing of the color, and the theme's own `fg` may stand in just such a table.
  if (keys.every((key) => ATTRIBUTE.test(key)))
    return colors.filter(({ key, isWritten }) => isWritten && key !== 'special').map((one) => named(one.key, one, path))
  const isPart =
    owner !== undefined && keys.length < SMALLEST_PALETTE && !PALETTE_WORD.test(owner) && !backgroundNamedBy(owner)
  return colors.map((color) =>
    isPart && !color.isWritten
      ? named(color.key === 'base' ? owner : `${owner}_${color.key}`, color, parent)
      : named(color.key, color, path),
  )
}

/** `tables` are the theme's own, cut down to their colors. */
export function colorNames(scripts: readonly ThemeFile[], tables: readonly unknown[]): ColorName[] {
  const all = [...tablesInText(scripts), ...tables.flatMap((value, index) => tablesInValue(value, [String(index)]))]
  const families = groupBy(all, familyOf)
  const names = all
    .flatMap((table) => namesIn(table, families.get(familyOf(table))?.length ?? 1))
    .filter(({ name }) => !NOT_A_NAME.test(name))
    .map((found) => ({ ...found, name: found.name.replace(/^gui_|_(gui|hex)(?=_|$)/i, '').replace(/\W+/g, '_') }))
    .filter(({ name }) => /^[a-z]\w{0,39}$/i.test(name))
  return [...groupBy(names, ({ table }) => table)].flatMap(([table, own]) => {
    const key = keyOf(table.split('.').at(-1) ?? '')
    const shown = backgroundShownBy(own)
    // Without a page to prove it, `red_light` may be a shade that a dark scheme draws.
    return own.map((found) => ({
      ...found,
      background: shown ?? (found.name.endsWith(`_${key}`) ? undefined : backgroundNamedBy(key)),
    }))
  })
}
