// Writes the plan as code, from the palette on. It is not yet formatted.
import { groupBy } from '../../model/group-by.js'
import type { Style } from '../../model/styles.js'
import { code } from '../code.js'
import { terminalLines } from '../heading.js'
import { nameColors } from '../write/naming.js'
import type { Attributes, Change } from './changes.js'
import type { Plan, RoleLook } from './plan.js'

/** The code for a color. */
type Spell = (hex: string) => string

const COMMENTS = {
  code: 'What the original tells apart within a role',
  languages: 'Single languages',
  interface: 'Around the text',
}

const SYNTAX_LINKS = [
  "\n// Vim's syntax files take these for other kinds of token",
  "for (const group of ['typescriptVariable', 'javaScriptFunction']) s.link(group, 'Keyword')",
  "for (const group of ['typescriptImport', 'typescriptExport']) s.link(group, 'Include')",
  "for (const group of ['typescriptBraces', 'javaScriptBraces']) s.link(group, 'Delimiter')",
]

/** A role cannot take these keys of the palette. */
const BACKGROUNDS = ['bg', 'surface', 'selection']

const styleCode = (styles: readonly Style[]): string => code(styles.length > 1 ? styles : (styles[0] ?? 'none'))

function objectCode({ fg, bg, styles }: Attributes, spell: Spell): string {
  const parts = [fg && `fg: ${spell(fg)}`, bg && `bg: ${spell(bg)}`, styles && `style: ${styleCode(styles)}`]
  return `{ ${parts.filter(Boolean).join(', ')} }`
}

function roleCode([role, { fg, style }]: [string, RoleLook], spell: Spell): string {
  return `${role}: ${style ? objectCode({ fg, styles: style }, spell) : spell(fg)},`
}

const stylesOf = ({ to }: Change): readonly Style[] => (typeof to === 'object' && to.styles) || []

/** One statement for groups that get the same change. */
function changeCode(changes: readonly Change[], spell: Spell): string {
  const [first] = changes
  if (!first) return ''
  const groups = changes.map(({ group }) => group)
  const [loop, group] = groups.length > 1 ? [`for (const group of ${code(groups)}) `, 'group'] : ['', code(first.group)]
  if (typeof first.to === 'string') return `${loop}s.link(${group}, ${code(first.to)})`
  const upright = stylesOf(first).filter((style) => style !== 'italic')
  const option = stylesOf(first).includes('italic') ? `.when(italics, false, { style: ${styleCode(upright)} })` : ''
  return `${loop}s.${first.isNew ? 'highlight' : 'change'}(${group}, ${objectCode(first.to, spell)})${option}`
}

/** The changes that can share a statement, in an order that works. */
function batchesOf(changes: readonly Change[]): Change[][] {
  const inOrder = changes.toSorted((a, b) => a.rank - b.rank)
  return [...groupBy(inOrder, ({ section, isNew, rank, to }) => JSON.stringify([section, isNew, rank, to])).values()]
}

/** Names for the colors of text that are not in the palette and would stand more than once. */
function sharedColors({ palette, roles }: Plan, batches: readonly Change[][]): Map<string, string> {
  const uses = [
    ...Object.entries(roles).map(([group, { fg }]) => ({ group, key: 'fg', hex: fg })),
    ...batches.flatMap(([one]) => (typeof one?.to === 'object' ? { group: one.group, key: 'fg', hex: one.to.fg } : [])),
  ]
  const known = Object.entries(palette).filter(([key]) => !BACKGROUNDS.includes(key))
  const colors = [...groupBy(uses, ({ hex }) => hex)].flatMap(([hex, own]) =>
    hex && own.length > 1 && !known.some(([, one]) => one === hex) ? { hexes: [hex], uses: own } : [],
  )
  const taken = ['red', 'orange', 'yellow', 'green', 'cyan', 'blue', 'purple', 'comment', 'normal', 'bright']
  const names = nameColors(
    colors,
    taken.map((name) => ({ name, hex: '', table: '', isWritten: true })),
  )
  return new Map([...names].map(([{ hexes }, name]) => [hexes.join(), name]))
}

/** `derived` are the terminal colors of `theme`, for those that the original lacks. */
export function themeCode(name: string, plan: Plan, changes: readonly Change[], derived: readonly string[]): string {
  const palette = Object.entries(plan.palette).filter(([, hex]) => hex !== undefined)
  const batches = batchesOf(changes)
  const shared = sharedColors(plan, batches)
  const keyOf = (hex: string, among = palette): string | undefined => among.find(([, one]) => one === hex)?.[0]
  const texts = palette.filter(([key]) => !BACKGROUNDS.includes(key))

  function inRole(hex: string): string {
    const key = keyOf(hex, texts)
    return key ? code(key) : (shared.get(hex) ?? code(hex))
  }

  function inChange(hex: string): string {
    const key = keyOf(hex, texts) ?? keyOf(hex)
    return key ? `c.${key}` : (shared.get(hex) ?? code(hex))
  }

  const roles = Object.entries(plan.roles).filter(([role, { fg, style }]) => style || keyOf(fg, texts) !== role)
  const sections = [...groupBy(batches, ([first]) => first?.section ?? 'code')].flatMap(([section, own]) => [
    `\n// ${COMMENTS[section]}`,
    ...own.map((batch) => changeCode(batch, inChange)),
  ])
  const hasTerminal = plan.terminal.some(Boolean)
  return [
    `// From a ${plan.format} theme. Without adjust: false, a color that is hard to read on bg is changed.`,
    `const palette = {\n${palette.map(([key, hex]) => `${key}: ${code(hex)},`).join('\n')}}`,
    ...[...shared].map(([hex, constant]) => `const ${constant} = ${code(hex)}`),
    '',
    ...(hasTerminal ? terminalLines(derived.map((hex, number) => plan.terminal[number] ?? hex)) : []),
    `export default colorscheme(${code(name)}, settings, (s) => {`,
    `${sections.some((line) => /: c\./.test(line)) ? 'const c = ' : ''}theme(s, palette, {\nadjust: false, roles: {`,
    ...roles.map((role) => roleCode(role, inRole)),
    '}})',
    ...(hasTerminal ? ['s.terminalColors([...normal, ...bright])'] : []),
    ...(changes.some((change) => stylesOf(change).includes('italic'))
      ? ["const italics = s.option('italics', true, '')"]
      : []),
    ...sections,
    ...SYNTAX_LINKS,
    '})',
  ].join('\n')
}
