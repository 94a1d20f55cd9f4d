// Names the colors of a palette by what they are for, or else by their hue.
import { toneOf } from '../color/adjust.js'

/** Where each range of OKLCH hues ends. */
const HUES = [
  [8, 'pink'],
  [42, 'red'],
  [75, 'orange'],
  [115, 'yellow'],
  [165, 'green'],
  [185, 'teal'],
  [225, 'cyan'],
  [285, 'blue'],
  [320, 'purple'],
  [345, 'magenta'],
  [360, 'pink'],
] as const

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
  const tint = chroma < 0.035 ? 'gray' : (HUES.find(([end]) => hue < end)?.[1] ?? 'pink')
  const name = tint === 'orange' && lightness < 0.6 ? 'brown' : tint === 'yellow' && lightness < 0.7 ? 'olive' : tint
  const shade = lightness < 0.55 ? 'dark' : lightness > 0.8 ? 'light' : chroma < 0.1 ? 'soft' : 'bright'
  return [name, shade + capitalized(name)]
}

function* candidates({ hexes, uses }: Unnamed): Generator<string> {
  const channel = ({ key }: Use): string => (key.endsWith('bg') ? 'bg' : 'fg')
  yield* uses.flatMap((use) => ROLES[`${use.group} ${channel(use)}`] ?? [])
  const [first = [], second = first] = hexes.map(hueNames)
  // A color that is only ever a background is known by its place, and so is one whose hue depends on the background.
  if (uses.some((use) => channel(use) === 'fg')) yield* first.filter((name) => second.includes(name))
  const hue = first[0] === second[0] ? capitalized(first[0] ?? '') : 'Fg'
  const places = uses.map(
    (use) => camelCase(use.group) + (channel(use) === 'bg' ? 'Bg' : use.key === 'terminal' ? '' : hue),
  )
  yield* places
  for (let name = places[0] ?? 'spare'; ;) yield (name = `other${capitalized(name)}`)
}

/** The most used color has the first choice, so that the plain `red` is the scheme's own. */
export function nameColors<T extends Unnamed>(colors: readonly T[]): Map<T, string> {
  const names = new Map<T, string>()
  const taken = new Set<string>()
  for (const color of colors.toSorted((a, b) => b.uses.length - a.uses.length)) {
    for (const name of candidates(color)) {
      if (taken.has(name)) continue
      taken.add(name)
      names.set(color, name)
      break
    }
  }
  return names
}
