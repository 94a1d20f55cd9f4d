// The groups of an imported scheme as code: once where the backgrounds agree but for their colors, else for each.
import { groupBy } from '../../model/group-by.js'
import { BACKGROUNDS, EDITORS, type Editor, type SchemeOption } from '../../model/model.js'
import { code, commentLines } from '../code.js'
import { isShade, type Stated, type Statement } from '../state/statement.js'
import type { Palette, PaletteEntry } from './palette.js'
import { sectionsOf } from './sections.js'

/** Colors get their names only when all their uses are known. */
export type Piece = string | { readonly table: string; readonly entry: PaletteEntry }

const KEY_ORDER = 'link fg bg sp style guifg guibg guisp gui ctermfg ctermbg ctermul cterm term blend ctermfont'.split(
  ' ',
)

const shapeOf = (statement: Statement | undefined): string =>
  JSON.stringify(statement, (key, value: Stated[string]) =>
    key === 'group' || isShade(value ?? undefined) ? '' : value,
  )

/** `versions` has the statement for each background that this code is for. */
export function statementPieces(
  versions: readonly (Statement | undefined)[],
  table: string,
  palette: Palette,
  options: ReadonlyMap<SchemeOption, string>,
): Piece[] {
  const { group, stated, changes } = versions.find(Boolean) as Statement

  function attributes(of: (statement: Statement) => Stated | undefined, variation?: string): Piece[] {
    const all = versions.map((version) => version && of(version))
    const lead = all.find(Boolean) ?? {}
    const fields = KEY_ORDER.filter((key) => key in lead).flatMap((key): Piece[] => {
      const shades = all.map((one) => one?.[key]).map((value) => (isShade(value) ? value : undefined))
      return [
        `${key}: `,
        isShade(lead[key]) ? { table, entry: palette.entry(shades, { group, key, variation }) } : code(lead[key]),
        ', ',
      ]
    })
    return ['{ ', ...fields, '}']
  }

  const opening = Object.keys(stated).length === 0 ? [] : [', ', ...attributes((one) => one.stated)]
  const call =
    stated.link === undefined
      ? [`s.highlight(${code(group)}`, ...opening, ')']
      : [`s.link(${code(group)}, ${code(stated.link)})`]
  const chain = changes.flatMap(({ where, option }, index): Piece[] => {
    const places = where && code(where.length === 1 ? where[0] : where)
    const changed = (one: Statement): Stated | undefined => one.changes[index]?.stated
    if (!option) return [`.on(${places ?? 's.environments'}, `, ...attributes(changed), ')']
    const [constant = '', value] = [options.get(option[0]), option[1]]
    const variation = typeof value === 'string' ? value : constant
    return [`.when(${constant}, ${code(value)}, `, ...attributes(changed, variation), places ? `, ${places})` : ')']
  })
  return [...call, ...chain, '\n']
}

/** A group's statement on each background; missing where it has none, or where other code has it. */
type Versions = readonly (Statement | undefined)[]

export function inBlock(opening: string, pieces: readonly Piece[], closing: string): Piece[] {
  return pieces.length > 0 ? [opening, ...pieces, closing] : []
}

export interface BodyContext {
  readonly palette: Palette
  /** The name of the constant for each option. */
  readonly options: ReadonlyMap<SchemeOption, string>
  /** Whether a word is the theme's name, or that of one of its colors. */
  readonly isOwnWord: (word: string) => boolean
}

/** `variants` has the statements of each background. */
export function bodyOf(
  variants: readonly (readonly Statement[])[],
  { palette, options, isOwnWord }: BodyContext,
): Piece[] {
  const keyOf = ({ group }: Statement): string => group.toLowerCase()
  const byGroup = variants.map((statements) => new Map(statements.map((statement) => [keyOf(statement), statement])))
  const names = new Map(variants.flat().map((statement) => [keyOf(statement), statement.group]))

  function byEditor(list: readonly Versions[], table: string): Piece[] {
    const piecesFor = (editor: Editor | undefined): Piece[] =>
      list
        .filter((versions) => versions.some((one) => one && one.editor === editor))
        .flatMap((versions) => statementPieces(versions, table, palette, options))
    return [
      ...piecesFor(undefined),
      ...EDITORS.flatMap((editor) => inBlock(`s.only('${editor}', () => {\n`, piecesFor(editor), '})\n')),
    ]
  }

  // What both backgrounds share comes first, so that a color of one alone finds its entry of the palette made.
  const sections = sectionsOf([...names.values()], isOwnWord).map(({ title, groups }) => {
    const all = groups.map((group) => byGroup.map((statements) => statements.get(group.toLowerCase())))
    const byShape = groupBy(all, (versions) => new Set(versions.map(shapeOf)).size === 1)
    return { title, common: byEditor(byShape.get(true) ?? [], 'c'), own: byShape.get(false) ?? [] }
  })
  return sections.flatMap(({ title, common, own }) => {
    const branches = BACKGROUNDS.flatMap((background, index) => {
      const alone = own.map((versions) => versions.map((version, place) => (place === index ? version : undefined)))
      return inBlock(`if (s.background === '${background}') {\n`, byEditor(alone, background), '}\n')
    })
    // Normal comes first, wherever it stands.
    const hasOwnNormal = own.some((versions) => versions.some((one) => one?.group === 'Normal'))
    return [`\n${commentLines([title])}`, ...(hasOwnNormal ? [...branches, ...common] : [...common, ...branches])]
  })
}
