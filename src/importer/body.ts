// The groups of an imported scheme as code: once where the backgrounds agree but for their colors, else for each.
import { BACKGROUNDS, type SchemeOption } from '../model/model.js'
import { code } from './code.js'
import { naturally, placeOf, SECTIONS } from './order.js'
import type { Palette, PaletteEntry } from './palette.js'
import { isShade, type Stated, type Statement } from './statement.js'

/** Colors get their names only when all their uses are known. */
export type Piece = string | { readonly table: string; readonly entry: PaletteEntry }

const KEY_ORDER = 'link fg bg sp style guifg guibg guisp gui ctermfg ctermbg ctermul cterm term blend'.split(' ')

const shapeOf = (statement: Statement | undefined): string =>
  JSON.stringify(statement, (key, value: Stated[string]) =>
    key === 'group' || isShade(value ?? undefined) ? '' : value,
  )

/** `versions` has the statement for each background that this code is for. */
function statementPieces(
  versions: readonly (Statement | undefined)[],
  table: string,
  palette: Palette,
  options: ReadonlyMap<SchemeOption, string>,
): Piece[] {
  const { group, stated, changes } = versions.find(Boolean) as Statement

  function attributes(of: (statement: Statement) => Stated | undefined): Piece[] {
    const all = versions.map((version) => version && of(version))
    const lead = all.find(Boolean) ?? {}
    const fields = KEY_ORDER.filter((key) => key in lead).flatMap((key): Piece[] => {
      const shades = all.map((one) => one?.[key]).map((value) => (isShade(value) ? value : undefined))
      return [
        `${key}: `,
        isShade(lead[key]) ? { table, entry: palette.entry(shades, { group, key }) } : code(lead[key]),
        ', ',
      ]
    })
    return ['{ ', ...fields, '}']
  }

  const call =
    stated.link === undefined
      ? [`s.highlight(${code(group)}, `, ...attributes((one) => one.stated), ')']
      : [`s.link(${code(group)}, ${code(stated.link)})`]
  const chain = changes.flatMap(({ environments, option }, i): Piece[] => {
    const where = environments && code(environments.length === 1 ? environments[0] : environments)
    const own = attributes((one) => one.changes[i]?.stated)
    return option
      ? [`.when(${options.get(option[0])}, ${code(option[1])}, `, ...own, where ? `, ${where})` : ')']
      : [`.on(${where}, `, ...own, ')']
  })
  return [...call, ...chain, '\n']
}

export function bodyOf(
  sides: readonly (readonly Statement[])[],
  palette: Palette,
  options: ReadonlyMap<SchemeOption, string>,
): Piece[] {
  const byGroup = sides.map(
    (statements) => new Map(statements.map((statement) => [statement.group.toLowerCase(), statement])),
  )
  const groups = [...new Set(byGroup.flatMap((side) => [...side.keys()]))].sort(naturally)
  const versionsOf = (key: string): (Statement | undefined)[] => byGroup.map((side) => side.get(key))
  const isShared = (key: string): boolean => new Set(versionsOf(key).map(shapeOf)).size === 1
  const [shared, own] = [groups.filter(isShared), groups.filter((key) => !isShared(key))]

  const common = shared.flatMap((key, i) => {
    const [section] = placeOf(key)
    const heading = i > 0 && placeOf(shared[i - 1] ?? '')[0] === section ? [] : [`\n// ${SECTIONS[section]}\n`]
    return [...heading, ...statementPieces(versionsOf(key), 'c', palette, options)]
  })
  const branches = BACKGROUNDS.flatMap((background, i): Piece[] => {
    const only = (key: string): (Statement | undefined)[] =>
      versionsOf(key).map((version, j) => (i === j ? version : undefined))
    const pieces = own
      .filter((key) => byGroup[i]?.has(key))
      .flatMap((key) => statementPieces(only(key), background, palette, options))
    return pieces.length > 0 ? [`\nif (s.background === '${background}') {\n`, ...pieces, '}\n'] : []
  })
  // Normal comes first, wherever it stands.
  return own.includes('normal') ? [...branches, ...common] : [...common, ...branches]
}
