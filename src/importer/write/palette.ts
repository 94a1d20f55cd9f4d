// One palette for all backgrounds: an entry has a value for each, so that one statement can serve dark and light.
import type { Pins } from '../../draft/draft.js'
import type { ColorName } from '../read/color-names.js'
import type { Shade } from '../state/statement.js'
import { nameColors, type Use } from './naming.js'
import { naturally } from './sections.js'

export interface PaletteEntry {
  /** For each background; missing where only the other has it. */
  readonly shades: (Shade | undefined)[]
  readonly uses: Use[]
}

export interface Palette {
  /** The entry that has these shades, added if need be. */
  readonly entry: (shades: readonly (Shade | undefined)[], use: Use) => PaletteEntry
  readonly named: (known: readonly ColorName[]) => Map<PaletteEntry, string>
}

/** The shorthands take a color's pins with them; an attribute for the GUI alone does not mind them. */
const minds = ({ key }: Use): boolean => /^(fg|bg|sp)$/.test(key)

export function newPalette(): Palette {
  const entries: PaletteEntry[] = []
  const byHex = new Map<string, PaletteEntry[]>()
  const pinned = new Set<PaletteEntry>()
  const samePins = (first: Pins = {}, second: Pins = {}): boolean => JSON.stringify(first) === JSON.stringify(second)

  const entry: Palette['entry'] = (shades, use) => {
    const fits = (known: PaletteEntry): boolean =>
      shades.every(
        (shade, i) =>
          !shade ||
          (shade.hex === known.shades[i]?.hex &&
            (!minds(use) || !pinned.has(known) || samePins(shade.pins, known.shades[i].pins))),
      )
    const keys = shades.flatMap((shade, i) => (shade ? `${i}${shade.hex}` : []))
    let found = byHex.get(keys[0] ?? '')?.find(fits)
    if (!found) {
      entries.push((found = { shades: [...shades], uses: [] }))
      for (const key of keys) byHex.set(key, [...(byHex.get(key) ?? []), found])
    }
    for (const [i, shade] of minds(use) ? shades.entries() : []) if (shade) found.shades[i] = shade
    if (minds(use)) pinned.add(found)
    found.uses.push(use)
    return found
  }

  const named: Palette['named'] = (known) => {
    const colors = entries.map((one) => ({
      one,
      uses: one.uses.toSorted((a, b) => naturally(a.group, b.group)),
      hexes: one.shades.flatMap((shade) => shade?.hex ?? []),
    }))
    const names = nameColors(colors, known)
    return new Map(colors.map((color) => [color.one, names.get(color) ?? '']))
  }

  return { entry, named }
}
