// Writes the TypeScript source of an imported scheme.
import { ANSI_NAMES } from '../color/ansi.js'
import { BACKGROUNDS, type Metadata, type SchemeOption } from '../model/model.js'
import { optionPrefix } from '../model/names.js'
import { bodyOf, type Piece } from './body.js'
import { code, commentLines } from './code.js'
import type { Observed } from './observed.js'
import { newPalette, type Palette, type PaletteEntry } from './palette.js'
import type { Shade } from './statement.js'
import { statementsOf } from './statements.js'

const PROLOGUE_REMARK = [
  "The original's look depends on the 'background' that it finds, and this code keeps it so.",
  'For one look everywhere, remove it and name that background in the settings.',
]

function shadeCode({ hex, pins }: Shade): string {
  const pinned = Object.entries(pins)
    .reverse()
    .map(([depth, pin]) => `${depth}: ${/^\d/.test(pin) ? pin : code(pin)}`)
  return pinned.length > 0 ? `color(${code(hex)}, { ${pinned.join(', ')} })` : code(hex)
}

function settingsCode({ sides, neovim, metadata }: Observed, derive: boolean): string {
  const single = (list: readonly string[] | undefined): unknown => (list?.length === 1 ? list[0] : list)
  const { fullName, version, license, description, authors, maintainers, urls }: Metadata = metadata
  const settings = {
    background: sides.length > 1 ? 'both' : sides[0]?.background,
    environments: neovim && !derive ? ['gui', 256] : ['gui', 256, 16, 8, 0],
    ...(derive ? {} : { approximate: 'nearest', derive: false }),
    ...{
      fullName,
      version,
      description: description?.join('\n'),
      author: single(authors),
      maintainer: single(maintainers),
      url: single(urls),
      license,
    },
  }
  const lines = Object.entries(settings).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}: ${code(value)},`,
  )
  return `{\n${lines.join('\n').replace('derive: false,', '$& // a group sets only what it names, as in the original')}\n}`
}

function terminalPieces({ sides }: Observed, palette: Palette): Piece[] {
  const call = (lists: readonly (readonly string[] | undefined)[], table: string): Piece[] => {
    const colors = ANSI_NAMES.flatMap((group, i): Piece[] => {
      const texts = lists.map((list) => list?.[i])
      const [first] = texts.filter((text) => text !== undefined)
      if (!texts.every((text) => text?.startsWith('#') ?? true)) return [code(first), ', ']
      return [
        {
          table,
          entry: palette.entry(
            texts.map((hex) => (hex ? { hex, pins: {} } : undefined)),
            { group: `terminal ${group}`, key: 'terminal' },
          ),
        },
        ', ',
      ]
    })
    return ['s.terminalColors([', ...colors, '])\n']
  }
  const lists = sides.map(({ terminal }) => (terminal.length === 16 ? terminal : undefined))
  if (
    lists.every((list) =>
      list?.every((text, i) => (text.startsWith('#') ? lists[0]?.[i]?.startsWith('#') : text === lists[0]?.[i])),
    )
  )
    return ['\n', ...call(lists, 'c')]
  return sides.flatMap(({ background }, i) =>
    lists[i]
      ? [
          `\nif (s.background === '${background}') `,
          ...call(
            lists.map((list, j) => (i === j ? list : undefined)),
            background,
          ),
        ]
      : [],
  )
}

/** The options that the body uses, and the name of the constant for each. */
function optionNames({ sides }: Observed): Map<SchemeOption, string> {
  const options = new Set(sides.flatMap(({ variations }) => variations.map(({ option }) => option)))
  const names = new Map<SchemeOption, string>()
  for (const option of options) {
    const name = `${option.name.replace(/[\W_]+(.?)/g, (_, letter: string) => letter.toUpperCase()).replace(/^(?=\d)/, 'the')}Option`
    names.set(option, [...names.values()].includes(name) ? `${name}${names.size}` : name)
  }
  return names
}

function optionCode({ name: own, global, fallback }: SchemeOption, scheme: string): string {
  const prefix = optionPrefix(scheme)
  const name =
    global.startsWith(prefix) && /^[a-z]/i.test(global.slice(prefix.length))
      ? global.slice(prefix.length)
      : `g:${global}`
  const description = `${own.charAt(0).toUpperCase()}${own.slice(1).replaceAll('_', ' ')}.`
  return `s.option(${code(name)}, ${code(fallback)}, ${code(description)})`
}

/** The source is not yet formatted. With `derive`, it keeps only the GUI colors. */
export function sourceOf(observed: Observed, derive: boolean): string {
  const { name, sides, neovim, comments, remarks, files, prologue } = observed
  const palette = newPalette()
  const options = optionNames(observed)
  const body = [
    ...bodyOf(
      sides.map((side) => statementsOf(side, neovim, derive)),
      palette,
      options,
    ),
    ...terminalPieces(observed, palette),
  ]
  const names = palette.named()
  const twoTables = [...names.keys()].some(
    ({ shades: [dark, light] }) => dark && light && shadeCode(dark) !== shadeCode(light),
  )
  const text = body
    .map((piece) => (typeof piece === 'string' ? piece : `${twoTables ? piece.table : 'c'}.${names.get(piece.entry)}`))
    .join('')
  const table = (label: string, shadeOf: (entry: PaletteEntry) => Shade | undefined): string => {
    const rows = [...names].flatMap(([entry, key]) =>
      [shadeOf(entry) ?? []].flat().map((shade) => `${key}: ${shadeCode(shade)},`),
    )
    return rows.length > 0 ? `const ${label} = {\n${rows.join('\n')}\n}\n\n` : ''
  }
  const tables = twoTables
    ? BACKGROUNDS.map((side, i) => table(side, ({ shades }) => shades[i])).join('')
    : table('c', ({ shades }) => shades.find(Boolean))
  const shares = twoTables && body.some((piece) => typeof piece !== 'string' && piece.table === 'c')
  return [
    commentLines(remarks),
    `import { ${tables.includes(': color(') ? 'color, ' : ''}colorscheme } from 'vimcolorscheme'\n\n`,
    tables,
    `export default colorscheme(${code(name)}, ${settingsCode(observed, derive)}, (s) => {\n`,
    ...comments.map((comment) => `s.comment(${code(comment)})\n`),
    prologue === undefined ? '' : `\n${commentLines(PROLOGUE_REMARK)}s.raw(${code(prologue)})\n\n`,
    shares ? "const c = s.background === 'dark' ? dark : light\n" : '',
    ...[...options].flatMap(([option, constant]) =>
      text.includes(`.when(${constant},`) ? `const ${constant} = ${optionCode(option, name)}\n` : [],
    ),
    text,

    ...files.map(({ path, text: content }) => `\ns.file(${code(path)}, ${code(content)})\n`),
    '})\n',
  ].join('')
}
