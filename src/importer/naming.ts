// Names the colors of a palette as the theme does, and the rest by what they are for, or else by their hue.
import { toneOf } from '../color/adjust.js'
import { nameOfHue } from '../color/hues.js'
import { groupBy } from '../model/group-by.js'
import type { ColorName } from './script/text/color-names.js'

const ROLES: Readonly<Partial<Record<string, string>>> = {
  'Normal fg': 'text',
  'Normal bg': 'page',
  'Visual bg': 'selection',
  'Comment fg': 'comment',
  'Pmenu bg': 'menu',
}

/** An attribute that has the color. For a color of `:terminal`, the group is that color's name. */
export interface Use {
  readonly group: string
  readonly key: string
  /** The value of the option that gives it this color, if one does. */
  readonly variation?: string | undefined
}

export interface Unnamed {
  /** Its value on each background that has it. */
  readonly hexes: readonly string[]
  readonly uses: readonly Use[]
}

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

function camelCase(group: string): string {
  const name = group
    .split(/[^a-z\d]+/i)
    .map(capitalized)
    .join('')
    .replace(/^[A-Z]+(?![a-z])|^./, (start) => start.toLowerCase())
  return /^\d/.test(name) ? `group${name}` : name
}

function hueNames(hex: string): string[] {
  const { lightness, chroma, hue } = toneOf(hex)
  if (chroma < 0.035 && (lightness < 0.18 || lightness > 0.97)) return [lightness < 0.5 ? 'black' : 'white']
  const tint = chroma < 0.035 ? 'gray' : nameOfHue(hue)
  const name = tint === 'orange' && lightness < 0.6 ? 'brown' : tint === 'yellow' && lightness < 0.7 ? 'olive' : tint
  const shade = lightness < 0.55 ? 'dark' : lightness > 0.8 ? 'light' : chroma < 0.1 ? 'soft' : 'bright'
  return [name, shade + capitalized(name)]
}

const channel = ({ key }: Use): string => (key.endsWith('bg') ? 'bg' : 'fg')

/** Beside a theme's own `red`, a made-up `darkRed` would pass for the theme's too, so `byHue` is then off. */
function* madeUpNames({ hexes, uses }: Unnamed, byHue: boolean): Generator<string> {
  yield* uses.flatMap((use) => ROLES[`${use.group} ${channel(use)}`] ?? [])
  const [first = [], second = first] = hexes.map(hueNames)
  // A color that is only ever a background is known by its place, and so is one whose hue depends on the background.
  if (byHue && uses.some((use) => channel(use) === 'fg')) yield* first.filter((name) => second.includes(name))
  const hue = byHue && first[0] === second[0] ? capitalized(first[0] ?? '') : 'Fg'
  const suffixOf = (use: Use): string => {
    if (use.key === 'terminal') return ''
    return channel(use) === 'bg' ? 'Bg' : hue
  }
  const places = uses.map(
    (use) => camelCase(use.group).replace(/Bg$/, '') + suffixOf(use) + capitalized(camelCase(use.variation ?? '')),
  )
  yield* places
  for (let name = places[0] ?? 'spare'; ;) yield (name = `other${capitalized(name)}`)
}

/** For each color, the theme's names for it: those that fit it on every background, and those that fit on some. */
function themeNames(
  colors: readonly Unnamed[],
  known: readonly ColorName[],
): (color: Unnamed) => { whole: string[]; partial: string[] } {
  const drawn = new Set(colors.flatMap(({ hexes }) => hexes))
  const byHex = groupBy(
    known.filter(({ hex }) => drawn.has(hex)),
    ({ hex }) => hex,
  )
  const sizes = new Map(
    [...groupBy([...byHex.values()].flat(), ({ table }) => table)].map(([table, own]) => [
      table,
      new Set(own.map(({ hex }) => hex)).size,
    ]),
  )
  // The palette itself is written out, and holds more of the colors than any table of aliases does.
  const merit = ({ name, table, isWritten }: ColorName): number =>
    (isWritten ? 1000 : 0) + (sizes.get(table) ?? 0) - name.length / 100
  return ({ hexes, uses }) => {
    // Any group's table has an `fg`, but only Normal's color is the theme's.
    const suits = ({ name }: ColorName): boolean =>
      !/^[fb]g$/.test(name) || uses.some((use) => use.group === 'Normal' && channel(use) === name)
    const lists = hexes.map((hex) =>
      (byHex.get(hex) ?? [])
        .filter(suits)
        .sort((a, b) => merit(b) - merit(a))
        .map(({ name }) => name),
    )
    const partial = [...new Set(lists.flat())]
    return { whole: partial.filter((name) => lists.every((list) => list.includes(name))), partial }
  }
}

/** The most used color has the first choice. A made-up name is never one that the theme has for another color. */
export function nameColors<Color extends Unnamed>(
  colors: readonly Color[],
  known: readonly ColorName[],
): Map<Color, string> {
  const names = new Map<Color, string>()
  const taken = new Set<string>()
  const isUsual = ({ uses }: Color): boolean => uses.some(({ variation }) => variation === undefined)
  const inTurn = colors.toSorted((a, b) => Number(isUsual(b)) - Number(isUsual(a)) || b.uses.length - a.uses.length)

  function offer(candidates: (color: Color) => Iterable<string>): void {
    for (const color of inTurn.filter((one) => !names.has(one))) {
      for (const name of candidates(color)) {
        if (taken.has(name)) continue
        taken.add(name)
        names.set(color, name)
        break
      }
    }
  }

  const ofTheme = themeNames(colors, known)
  const withVariation = (color: Color, name: string): string =>
    `${name}_${color.uses[0]?.variation?.replace(/\W+/g, '_')}`
  offer((color) => ofTheme(color).whole)
  offer((color) => (isUsual(color) ? [] : ofTheme(color).whole.map((name) => withVariation(color, name))))
  offer((color) => ofTheme(color).partial)
  const byHue = names.size < colors.length / 4
  for (const { name } of known) if (!/^[fb]g$/.test(name)) taken.add(name)
  offer((color) => madeUpNames(color, byHue))
  return names
}
