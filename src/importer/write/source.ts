// Writes the TypeScript source of an imported scheme.
import { BACKGROUNDS, type Editor, type Metadata, type SchemeOption } from '../../model/model.js'
import { optionPrefix } from '../../model/names.js'
import { code, commentLines } from '../code.js'
import type { Observed } from '../observe/observed.js'
import type { ColorName } from '../read/color-names.js'
import { settingsCode, type Setting } from '../settings.js'
import type { Shade } from '../state/statement.js'
import { statementsOf } from '../state/statements.js'
import { bodyOf, type BodyContext } from './body.js'
import { leftoverPieces } from './leftovers.js'
import { newPalette, type Palette, type PaletteEntry } from './palette.js'
import { terminalPieces } from './terminal.js'

/** What the theme's files say, beside how it looks. */
export interface About {
  readonly metadata: Metadata
  readonly comments: readonly string[]
  /** Comments for the reader of the source alone. */
  readonly remarks: readonly string[]
  readonly colorNames: readonly ColorName[]
}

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

/** Words that the source has taken, or that JavaScript has. */
const RESERVED =
  /^(s|c|dark|light|color|colorscheme|default|class|function|import|export|new|delete|switch|case|const|let|var|in|if|else|for|do|while|with|this|super|static|enum|void|try|catch|finally|throw|return|break|continue|true|false|null|typeof|instanceof|extends|yield|await|debugger|package|private|protected|public|interface|implements|arguments|eval)$/

function settingsOf({ variants, derive, environments, skipsOthers, setBackground }: Observed): Setting[] {
  return [
    { key: 'background', value: variants.length > 1 ? 'both' : variants[0]?.background },
    {
      key: 'setBackground',
      value: setBackground === 'first' ? undefined : setBackground,
      comment: 'as in the original, which may keep defaults of the other background',
    },
    { key: 'environments', value: environments.filter((environment) => environment !== 'truecolor') },
    {
      key: 'otherEnvironments',
      value: skipsOthers ? 'untouched' : undefined,
      comment: 'the original does nothing in poorer terminals',
    },
    { key: 'approximate', value: derive ? undefined : 'nearest' },
    {
      key: 'derive',
      value: derive ? undefined : false,
      comment: 'a group sets only what it names, as in the original',
    },
  ]
}

/** The name that `s.option` takes: the variable's, less the scheme's prefix if it has that. */
function optionName({ global }: SchemeOption, scheme: string): string {
  const own = global.slice(optionPrefix(scheme).length)
  return global.startsWith(optionPrefix(scheme)) && /^[a-z]/i.test(own) ? own : `g:${global}`
}

/** The name of the constant for each option. */
function optionConstants({ name, variants }: Observed): Map<SchemeOption, string> {
  const constants = new Map<SchemeOption, string>()
  for (const option of new Set(variants.flatMap(({ variations }) => variations.map((one) => one.option)))) {
    const words = optionName(option, name).replace(/^g:([a-z\d]+_(?=[a-z]))?/i, '')
    let constant = words.replace(/_+(.?)/g, (_, letter: string) => letter.toUpperCase())
    while (RESERVED.test(constant) || [...constants.values()].includes(constant)) constant += 'Option'
    constants.set(option, constant)
  }
  return constants
}

function optionCode(option: SchemeOption, scheme: string): string {
  const name = optionName(option, scheme)
  const words = name.replace(/^g:/, '').replaceAll('_', ' ')
  const description = option.description ?? `${words.charAt(0).toUpperCase()}${words.slice(1)}.`
  const choices = typeof option.fallback === 'string' ? [option.values] : []
  return `s.option(${[name, option.fallback, description, ...choices].map(code).join(', ')})`
}

function prologueCode({ prologues }: Observed): string {
  const raw = (vim: string): string =>
    `s.raw({ vim: ${code(vim)}, vim9: ${code(vim.replace('let g:colors_name =', 'g:colors_name ='))}, lua: ${code(`vim.cmd([[\n${vim}\n]])`)} })\n`
  const [first = ''] = prologues.values()
  const isShared = [...prologues.values()].every((text) => text === first)
  const calls = isShared
    ? [raw(first)]
    : [...prologues].map(([editor, text]: [Editor, string]) => `s.only('${editor}', () => ${raw(text)})\n`)
  return prologues.size === 0 ? '' : `\n${commentLines(PROLOGUE_REMARK)}${calls.join('')}\n`
}

/** The source is not yet formatted. */
export function sourceOf(observed: Observed, { metadata, comments, remarks, colorNames }: About): string {
  const { name, variants, derive } = observed
  const palette: Palette = newPalette()
  const options = optionConstants(observed)
  const ownWords = new Set(
    [name.split(/[\W_]/)[0], ...colorNames.filter(({ isWritten }) => isWritten).map((one) => one.name)].map((word) =>
      word?.toLowerCase(),
    ),
  )
  const statements = variants.map((variant) => statementsOf(variant, derive))
  const context: BodyContext = { palette, options, isOwnWord: (word) => ownWords.has(word.toLowerCase()) }
  const body = [
    ...bodyOf(statements, context),
    ...terminalPieces(variants, palette),
    ...leftoverPieces(observed, context),
  ]
  const names = palette.named(colorNames)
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
    ? BACKGROUNDS.map((background, index) => table(background, ({ shades }) => shades[index])).join('')
    : table('c', ({ shades }) => shades.find(Boolean))
  const shares = twoTables && body.some((piece) => typeof piece !== 'string' && piece.table === 'c')
  return [
    commentLines(remarks),
    `import { ${tables.includes(': color(') ? 'color, ' : ''}colorscheme } from 'vimcolorscheme'\n\n`,
    tables,
    `export default colorscheme(${code(name)}, ${settingsCode(settingsOf(observed), metadata)}, (s) => {\n`,
    ...comments.map((comment) => `s.comment(${code(comment)})\n`),
    prologueCode(observed),
    shares ? "const c = s.background === 'dark' ? dark : light\n" : '',
    ...[...options].flatMap(([option, constant]) =>
      text.includes(`.when(${constant},`) ? `const ${constant} = ${optionCode(option, name)}\n` : [],
    ),
    text,
    '})\n',
  ].join('')
}
