// The tables of a source's named colors: one, or else one for each background and one for what both have.
import { BACKGROUNDS, type Background } from '../../model/model.js'
import type { Description, NamedColor, Shade } from '../description.js'
import { code, commentLines } from './code.js'

export interface PaletteCode {
  /** They stand before the scheme. */
  readonly tables: string
  /** The line of the body that picks the table of its background, if there are two. */
  readonly choice: string
  readonly pathOf: (color: NamedColor) => string
}

function shadeCode({ hex, pins }: Shade): string {
  const pinned = Object.entries(pins)
    .reverse()
    .map(([depth, pin]) => `${depth}: ${/^\d/.test(pin) ? pin : code(pin)}`)
  return pinned.length > 0 ? `color(${code(hex)}, { ${pinned.join(', ')} })` : code(hex)
}

function table(name: string, colors: readonly NamedColor[], background?: Background, start = ''): string {
  const rows = colors.flatMap(({ name: key, shades, remarks }) => {
    const shade = background ? shades[background] : (shades.dark ?? shades.light)
    // As a plain key, this one would set the table's prototype.
    return shade
      ? `${commentLines(remarks)}${key === '__proto__' ? `[${code(key)}]` : key}: ${shadeCode(shade)},\n`
      : []
  })
  return start || rows.length > 0 ? `const ${name} = {\n${start}${rows.join('')}}\n\n` : ''
}

const isOnBoth = ({ shades }: NamedColor): boolean => shades.dark !== undefined && shades.light !== undefined

const varies = ({ shades: { dark, light } }: NamedColor): boolean =>
  dark !== undefined && light !== undefined && shadeCode(dark) !== shadeCode(light)

export function paletteCode({ colors, theme }: Description): PaletteCode {
  if (!colors.some(varies)) {
    const name = theme ? 'extra' : 'c'
    return { tables: table(name, colors), choice: '', pathOf: (color) => `${name}.${color.name}` }
  }
  const isShared = (color: NamedColor): boolean => isOnBoth(color) && !varies(color)
  const shared = table('shared', colors.filter(isShared))
  const own = colors.filter((color) => !isShared(color))
  return {
    tables: shared + BACKGROUNDS.map((one) => table(one, own, one, shared && '...shared,\n')).join(''),
    choice: "const c = s.background === 'dark' ? dark : light\n",
    // The type of `c` has only the names that both backgrounds have.
    pathOf: (color) => `${isOnBoth(color) ? 'c' : color.shades.dark ? 'dark' : 'light'}.${color.name}`,
  }
}
