// What the sources that call `theme` share: the scheme's name, its settings, and the colors of `:terminal`.
import { isDark } from '../color/measure.js'
import { toSchemeName } from '../model/names.js'

/** What a file says of itself. */
export interface About {
  readonly slug?: string | undefined
  readonly fullName?: string | undefined
  readonly description?: string | undefined
  readonly author?: string | undefined
}

const WIDTH = 120
/** With a longer name, the call of `colorscheme` would not fit on its line. */
const LONGEST_NAME = 60

/** A string literal, in the quotes that need fewer escapes. */
export function literal(text: string): string {
  const mark = text.split("'").length > text.split('"').length ? '"' : "'"
  return mark + text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`) + mark
}

/** A long value goes on a line of its own, unless its key is so short that this gains nothing. */
export function property([key, text]: readonly [string, string]): string {
  const line = `  ${key}: ${literal(text)},`
  return line.length > WIDTH && key.length > 4 ? `  ${key}:\n    ${literal(text)},` : line
}

/** Nothing if neither the file nor its name has a letter that a scheme's name may have. */
export function nameOf({ slug, fullName }: About, fileName: string): string | undefined {
  const slugs = [slug, fullName, fileName].map((name = '') => name.toLowerCase().replace(/\s+/g, '-'))
  return slugs.map((one) => toSchemeName(one.replace(/['’(),]/g, '').slice(0, LONGEST_NAME))).find(Boolean)
}

/** The page decides the background: many files do not state one, and a wrong one would spoil the editor's defaults. */
export function headingLines({ fullName, description, author }: About, page: string): string[] {
  const about = Object.entries({ fullName, description, author })
  return [
    "import { colorscheme, theme, type Settings } from 'vimcolorscheme'",
    '',
    'const settings: Settings = {',
    ...about.flatMap(([key, value]) => (value === undefined ? [] : property([key, value]))),
    `  background: '${isDark(page) ? 'dark' : 'light'}',`,
    "  environments: ['gui', 256, 16, 8, 0],",
    '}',
    '',
  ]
}

/** Declares `normal` and `bright`, from 16 colors. */
export function terminalLines(colors: readonly string[]): string[] {
  const row = (start: number): string =>
    `[${colors
      .slice(start, start + 8)
      .map(literal)
      .join(', ')}]`
  return [
    '// Black, red, green, yellow, blue, magenta, cyan and white, for :terminal.',
    `const normal = ${row(0)}`,
    `const bright = ${row(8)}`,
    '',
  ]
}
