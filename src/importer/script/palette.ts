// One palette for all backgrounds: a color has a value on each, so that one definition can serve dark and light.
import { BACKGROUNDS, type Background } from '../../model/model.js'
import type { NamedColor, Shade } from '../description.js'
import { nameColors, type Use } from '../naming.js'
import { naturally } from './sections.js'
import type { ColorName } from './text/color-names.js'

/** The key of a color on each background where it is used. */
export type Keys = readonly (readonly [Background, string])[]

export interface Palette {
  /** The color that has these values, added if need be. It has no name yet. */
  readonly colorFor: (keys: Keys, use: Use) => NamedColor
  /** Names them all, which takes knowing all their uses. */
  readonly named: (known: readonly ColorName[]) => NamedColor[]
}

/** The same color for the GUI alone. */
function withoutPins({ hex, swaps = [] }: Shade): Shade {
  const others = swaps.filter(({ to }) => to.hex !== hex)
  return { hex, pins: {}, swaps: others.map(({ when, to }) => ({ when, to: withoutPins(to) })) }
}

export function newPalette(shadeOf: (background: Background, key: string) => Shade): Palette {
  const uses = new Map<NamedColor, Use[]>()
  const byKey = new Map<string, NamedColor[]>()

  const colorFor: Palette['colorFor'] = (keys, use) => {
    const [first = [], second = first] = keys.map((key) => byKey.get(String(key)) ?? [])
    const found = first.find((color) => second.includes(color)) ?? { name: '', shades: {} }
    if (!uses.has(found)) for (const key of keys.map(String)) byKey.set(key, [...(byKey.get(key) ?? []), found])
    // Only a shorthand takes a color to terminals too.
    const needsPins = /^(fg|bg|sp)$/.test(use.key)
    for (const [background, key] of keys)
      if (needsPins || !found.shades[background])
        found.shades[background] = needsPins ? shadeOf(background, key) : withoutPins(shadeOf(background, key))
    uses
      .set(found, uses.get(found) ?? [])
      .get(found)
      ?.push(use)
    return found
  }

  const named: Palette['named'] = (known) => {
    const unnamed = [...uses].map(([color, own]) => ({
      color,
      uses: own.toSorted((a, b) => naturally(a.group, b.group)),
      hexes: BACKGROUNDS.flatMap((one) => color.shades[one]?.hex ?? []),
      background: BACKGROUNDS.find((one) => color.shades[one]),
    }))
    for (const [{ color }, name] of nameColors(unnamed, known)) color.name = name
    // In the theme's own order, and then those that it has no name for.
    const places = new Map(known.map(({ name }, place) => [name, place] as const).reverse())
    const placeOf = ({ name }: NamedColor): number => places.get(name) ?? known.length
    return [...uses.keys()].sort((a, b) => placeOf(a) - placeOf(b))
  }

  return { colorFor, named }
}
