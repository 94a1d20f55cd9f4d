// Names for a color that its theme has no name for: by what it is for, or else by its hue.
import { toneOf } from '../color/adjust.js'
import { nameOfHue } from '../color/hues.js'
import type { Unnamed, Use } from './naming.js'

const ROLES: Readonly<Partial<Record<string, string>>> = {
  'Normal fg': 'text',
  'Normal bg': 'page',
  'Visual bg': 'selection',
  'Comment fg': 'comment',
  'Pmenu bg': 'menu',
}

/** No name that we make has more characters, but for a number at its end. */
export const LONGEST_NAME = 24

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

/** `NotifyERRORBorder` has Notify, Error and Border. Two capitals, as in `StatusLineNC`, stay. */
export const wordsOf = (text: string): string[] =>
  (text.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z\d]+/g) ?? []).map((word) =>
    capitalized(word.length > 2 ? word.toLowerCase() : word),
  )

function camelCase([first = 'color', ...rest]: readonly string[]): string {
  return (/^\d/.test(first) ? `group${first}` : first.toLowerCase()) + rest.join('')
}

/** A group's first word tells its plugin and its last words tell it from its neighbors, so those between go first. */
export function shortened(words: readonly string[], room: number): readonly string[] {
  if (words.join('').length <= room) return words
  if (words.length === 1) return [words.join('').slice(0, room)]
  return shortened(words.toSpliced(1, 1), room)
}

function hueNames(hex: string): string[] {
  const { lightness, chroma, hue } = toneOf(hex)
  if (chroma < 0.035 && (lightness < 0.18 || lightness > 0.97)) return [lightness < 0.5 ? 'black' : 'white']
  const tint = chroma < 0.035 ? 'gray' : nameOfHue(hue)
  const name = tint === 'orange' && lightness < 0.6 ? 'brown' : tint === 'yellow' && lightness < 0.7 ? 'olive' : tint
  const shade = lightness < 0.55 ? 'dark' : lightness > 0.8 ? 'light' : chroma < 0.1 ? 'soft' : 'bright'
  // Nobody would look for '#40000a' under `red`.
  return lightness < 0.35 ? [shade + capitalized(name), name] : [name, shade + capitalized(name)]
}

export const channel = ({ key }: Use): string => (key.endsWith('bg') ? 'bg' : 'fg')

/** `ink` is the word for a color of text: its hue, or `Fg`. */
function suffixOf(use: Use, ink: string): string[] {
  if (use.key === 'terminal') return []
  if (channel(use) === 'bg') return ['Bg']
  return [ink === 'Fg' && use.key.endsWith('sp') ? 'Sp' : ink]
}

/** Names after the groups that have the color, with the option's value where there is room for it. */
function placeNames(uses: readonly Use[], ink: string): string[] {
  return uses.flatMap((use) => {
    const words = wordsOf(use.group.replace(/(?<=.)[BF]g$/, ''))
    const suffix = suffixOf(use, ink)
    const whole = camelCase([...words, ...suffix, ...wordsOf(use.variation ?? '')])
    const room = LONGEST_NAME - suffix.join('').length
    return whole.length <= LONGEST_NAME ? whole : camelCase([...shortened(words, room), ...suffix])
  })
}

/**
 * The best first, and without end. Beside a theme's own `red`, a made-up `darkRed` would pass for the theme's too, so
 * `byHue` is then off.
 */
export function* madeUpNames({ hexes, uses }: Unnamed, byHue: boolean): Generator<string> {
  yield* uses.flatMap((use) => ROLES[`${use.group} ${channel(use)}`] ?? [])
  const [first = [], second = first] = hexes.map(hueNames)
  // A color that is only ever a background is known by its place, and so is one whose hue depends on the background.
  if (byHue && uses.some((use) => channel(use) === 'fg')) yield* first.filter((name) => second.includes(name))
  const hue = capitalized(first.find((name) => /^[a-z]+$/.test(name) && second.includes(name)) ?? 'Fg')
  const places = placeNames(uses, byHue ? hue : 'Fg')
  yield* places
  yield* placeNames(uses, hue)
  for (let number = 2; ; number++) yield `${places[0] ?? 'color'}${number}`
}
