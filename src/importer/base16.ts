// Writes the source of a theme for a base16 or base24 palette.
import { isDark } from '../color/measure.js'
import { quote, SchemeError, type Diagnostic, type Position } from '../model/diagnostic.js'
import { toSchemeName } from '../model/names.js'

/** Where the value under these keys stands in the file, or else the nearest thing that holds it. */
export type Locate = (keys: readonly string[]) => Position | undefined

interface Field {
  readonly keys: readonly string[]
  readonly value: unknown
}

/** The slot that the styling guides of base16 and base24 give to each color of a theme. */
const PALETTE = {
  bg: '00',
  fg: '05',
  surface: '01',
  selection: '02',
  comment: '03',
  red: '08',
  orange: '09',
  yellow: '0A',
  green: '0B',
  cyan: '0C',
  blue: '0D',
  purple: '0E',
}

/** The slots of terminal colors 0 to 7, and of 8 to 15 in each system. */
const TERMINAL = {
  normal: ['00', '08', '0B', '0A', '0D', '0E', '0C', '05'],
  base16: ['03', '08', '0B', '0A', '0D', '0E', '0C', '07'],
  base24: ['03', '12', '14', '13', '16', '17', '15', '07'],
}

const SLOT_COUNTS = { base16: 16, base24: 24 }
const WIDTH = 120
/** With a longer name, the call of `colorscheme` would not fit on its line. */
const LONGEST_NAME = 60

type System = keyof typeof SLOT_COUNTS

const isMapping = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** By key in lower case, since files spell base0A both ways. */
function fieldsOf({ keys, value }: Field): Map<string, Field> {
  const entries: [string, unknown][] = isMapping(value) ? Object.entries(value) : []
  return new Map(entries.map(([key, inner]) => [key.toLowerCase(), { keys: [...keys, key], value: inner }]))
}

function textOf(field: Field | undefined): string | undefined {
  return (typeof field?.value === 'string' && field.value.replace(/[\s\p{Cc}]+/gu, ' ').trim()) || undefined
}

function slotsOf(system: System): string[] {
  return Array.from({ length: SLOT_COUNTS[system] }, (_, i) => i.toString(16).toUpperCase().padStart(2, '0'))
}

function readColors(holder: Field, declared: string | undefined, locate: Locate): [System, Map<string, string>] {
  const fields = fieldsOf(holder)
  const fieldOf = (slot: string): Field | undefined => fields.get(`base${slot.toLowerCase()}`)
  const system = declared === 'base24' || slotsOf('base24').slice(16).some(fieldOf) ? 'base24' : 'base16'
  const slots = slotsOf(system)
  const missing = slots.filter((slot) => !fieldOf(slot)).map((slot) => `base${slot}`)
  const faults: Diagnostic[] = []
  if (missing.length > 0) {
    faults.push({
      message:
        missing.length === slots.length
          ? 'this is not a base16 or base24 scheme'
          : `the palette has no ${missing.join(', ')}`,
      hint: `a ${system} scheme has the colors base00 to base${slots.at(-1)}, at the top or under 'palette'`,
      position: locate(holder.keys),
    })
  }
  const colors = new Map<string, string>()
  for (const slot of slots) {
    const field = fieldOf(slot)
    const digits = /^#?([0-9a-f]{6})$/i.exec(textOf(field) ?? '')?.[1]
    if (digits) colors.set(slot, `#${digits.toLowerCase()}`)
    else if (field) {
      const message = `base${slot} is ${quote(field.value)}, not a color`
      faults.push({ message, hint: 'write six hex digits in quotes, as in "#5f87af"', position: locate(field.keys) })
    }
  }
  if (faults.length > 0) throw new SchemeError(faults)
  return [system, colors]
}

/** A string literal, in the quotes that need fewer escapes. */
function literal(text: string): string {
  const mark = text.split("'").length > text.split('"').length ? '"' : "'"
  return mark + text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`) + mark
}

/** A long value goes on a line of its own, unless its key is so short that this gains nothing. */
function property([key, text]: readonly [string, string]): string {
  const line = `  ${key}: ${literal(text)},`
  return line.length > WIDTH && key.length > 4 ? `  ${key}:\n    ${literal(text)},` : line
}

/** `data` is the parsed YAML, with every scalar a string. `fallbackName` serves if it names no scheme. */
export function base16Source(data: unknown, fallbackName: string, locate: Locate = () => undefined): string {
  const root: Field = { keys: [], value: data }
  const fields = fieldsOf(root)
  const text = (key: string): string | undefined => textOf(fields.get(key))
  const [system, colors] = readColors(fields.get('palette') ?? root, text('system')?.toLowerCase(), locate)
  const hex = (slot: string): string => colors.get(slot) ?? ''

  const fullName = text('name') ?? text('scheme')
  const slugs = [text('slug'), fullName, fallbackName].map((name = '') => name.toLowerCase().replace(/\s+/g, '-'))
  const name =
    slugs.map((slug) => toSchemeName(slug.replace(/['’(),]/g, '').slice(0, LONGEST_NAME))).find(Boolean) ?? system
  // The page decides, not `variant`: the old layout has none, and a wrong one would spoil the editor's defaults.
  const background = isDark(hex('00')) ? 'dark' : 'light'
  const about = Object.entries({ fullName, description: text('description'), author: text('author') })
  const row = (slots: readonly string[]): string => `[${slots.map((slot) => literal(hex(slot))).join(', ')}]`

  return [
    "import { colorscheme, theme, type Settings } from 'vimcolorscheme'",
    '',
    'const settings: Settings = {',
    ...about.flatMap(([key, value]) => (value === undefined ? [] : property([key, value]))),
    `  background: '${background}',`,
    "  environments: ['gui', 256, 16, 8, 0],",
    '}',
    '',
    `// From a ${system} palette. Without adjust: false, a color that is hard to read on bg is changed.`,
    'const palette = {',
    ...Object.entries(PALETTE).map(([key, slot]) => `${property([key, hex(slot)])} // base${slot}`),
    '}',
    '',
    '// Black, red, green, yellow, blue, magenta, cyan and white, for :terminal.',
    `const normal = ${row(TERMINAL.normal)}`,
    `const bright = ${row(TERMINAL[system])}`,
    '',
    `export default colorscheme('${name}', settings, (s) => {`,
    '  theme(s, palette, { adjust: false })',
    '  s.terminalColors([...normal, ...bright])',
    '})',
    '',
  ].join('\n')
}
