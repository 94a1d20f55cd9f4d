// The template's colors, under their own names.
import type { Background, Model, Swatch } from '../../model/model.js'
import { code } from '../code.js'
import type { Outline } from './outline.js'

export interface Palette {
  /** The tables, which stand before the scheme. */
  readonly tables: string
  /** The line of the body that picks the table of its background, if there are two. */
  readonly choice: string
  /** The code for a value such as `234 water`. `depth` is the terminal's number of colors, if it is a cterm value. */
  readonly colorCode: (value: string, background: Background, depth?: number) => string
}

function terminalCode(value: string): string {
  return code(/^\d/.test(value) ? parseInt(value, 10) : value)
}

function swatchCode({ hex, xterm, ansi = 'NONE', reason }: Swatch): string {
  const isPinned = reason !== undefined
  const pins = isPinned ? [`256: ${xterm}`] : []
  if (ansi !== 'NONE' && ansi !== String(xterm)) pins.push(`16: ${terminalCode(ansi)}`)
  return pins.length > 0 ? `color(${code(hex)}, { ${pins.join(', ')} })` : `color(${code(hex)})`
}

export function paletteOf({ palette, backgrounds }: Model, outline: Outline): Palette {
  const byName = new Map(palette.map((swatch) => [`${swatch.background} ${swatch.name}`, swatch]))
  const onEach = (name = ''): (Swatch | undefined)[] => backgrounds.map((one) => byName.get(`${one} ${name}`))
  const isShared = (swatch: Swatch): boolean =>
    onEach(swatch.name).every((other) => other && swatchCode(other) === swatchCode(swatch))
  const shared = palette.filter((swatch) => swatch.background === backgrounds[0] && isShared(swatch))
  const isSplit = !palette.every(isShared)

  function table(name: string, swatches: readonly Swatch[], start = ''): string {
    const rows = swatches.map((swatch) => {
      // As a plain key, this one would set the table's prototype.
      const key = swatch.name === '__proto__' ? `[${code(swatch.name)}]` : swatch.name
      return `${outline.placeOf(swatch.position).lead}${key}: ${swatchCode(swatch)},\n`
    })
    return `const ${name} = {\n${start}${rows.join('')}}\n\n`
  }

  function tables(): string {
    if (!isSplit) return shared.length > 0 ? table('c', shared) : ''
    const own = (background: Background): Swatch[] =>
      palette.filter((swatch) => swatch.background === background && !isShared(swatch))
    if (shared.length === 0) return backgrounds.map((one) => table(one, own(one))).join('')
    return table('shared', shared) + backgrounds.map((one) => table(one, own(one), '...shared,\n')).join('')
  }

  const colorCode: Palette['colorCode'] = (written, background, depth) => {
    const [value = '', name] = written.split(' ')
    if (name === undefined) return code(value.toLowerCase())
    const swatch = byName.get(`${background} ${name}`)
    const pin = depth === 256 ? String(swatch?.xterm) : swatch?.ansi
    if (depth !== undefined && value !== pin) return terminalCode(value)
    // The type of `c` has only the names that both backgrounds have.
    return `${onEach(name).every(Boolean) ? 'c' : background}.${name}`
  }

  return { tables: tables(), choice: isSplit ? "const c = s.background === 'dark' ? dark : light\n" : '', colorCode }
}
