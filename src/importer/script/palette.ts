// One palette for all backgrounds: a color has a value on each, so that one definition can serve dark and light.
import type { Pins } from '../../draft/draft.js'
import type { Background } from '../../model/model.js'
import type { NamedColor } from '../description.js'
import { nameColors, type Use } from '../naming.js'
import { naturally } from './sections.js'
import type { ColorName } from './text/color-names.js'

/** A color on each background where it is used. */
export type Hexes = readonly (readonly [Background, string])[]

export interface Palette {
  /** The color that has these values, added if need be. It has no name yet. */
  readonly colorFor: (hexes: Hexes, use: Use) => NamedColor
  /** Names them all, which takes knowing all their uses. */
  readonly named: (known: readonly ColorName[]) => NamedColor[]
}

export function newPalette(pinsOf: (background: Background, hex: string) => Pins): Palette {
  const uses = new Map<NamedColor, Use[]>()
  const byHex = new Map<string, NamedColor[]>()

  const colorFor: Palette['colorFor'] = (hexes, use) => {
    const fits = ({ shades }: NamedColor): boolean =>
      hexes.every(([background, hex]) => shades[background]?.hex === hex)
    const found = byHex.get(String(hexes[0]))?.find(fits) ?? { name: '', shades: {} }
    if (!uses.has(found)) for (const key of hexes.map(String)) byHex.set(key, [...(byHex.get(key) ?? []), found])
    // Only a shorthand takes a color to terminals too.
    const needsPins = /^(fg|bg|sp)$/.test(use.key)
    for (const [background, hex] of hexes)
      if (needsPins || !found.shades[background])
        found.shades[background] = { hex, pins: needsPins ? pinsOf(background, hex) : {} }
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
      hexes: Object.values(color.shades).map(({ hex }) => hex),
    }))
    for (const [{ color }, name] of nameColors(unnamed, known)) color.name = name
    return [...uses.keys()]
  }

  return { colorFor, named }
}
