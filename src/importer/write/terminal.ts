// The colors of `:terminal` as code: once where the editors and the backgrounds agree.
import { ANSI_NAMES } from '../../color/ansi.js'
import { EDITORS, type Editor } from '../../model/model.js'
import { code } from '../code.js'
import type { Variant } from '../observe/observed.js'
import { inBlock, type Piece } from './body.js'
import type { Palette } from './palette.js'

/** For each background, the 16 colors; missing where this call is not for it. */
type Lists = readonly (readonly string[] | undefined)[]

const isHex = (text: string): boolean => text.startsWith('#')

function call(lists: Lists, table: string, palette: Palette): Piece[] {
  const colors = ANSI_NAMES.flatMap((name, number): Piece[] => {
    const texts = lists.map((list) => list?.[number])
    const named = texts.find((text) => text !== undefined && !isHex(text))
    const shades = texts.map((hex) => (hex ? { hex, pins: {} } : undefined))
    return [
      named ? code(named) : { table, entry: palette.entry(shades, { group: `terminal ${name}`, key: 'terminal' }) },
      ', ',
    ]
  })
  return ['s.terminalColors([', ...colors, '])\n']
}

function callsFor(editor: Editor, variants: readonly Variant[], palette: Palette): Piece[] {
  const lists = variants.map(({ terminal }) => (terminal[editor].length > 0 ? terminal[editor] : undefined))
  const shapes = new Set(lists.map((list) => list?.map((text) => (isHex(text) ? '#' : text)).join()))
  if (shapes.size === 1) return lists[0] ? call(lists, 'c', palette) : []
  return variants.flatMap(({ background }, index) => {
    const alone = lists.map((list, place) => (place === index ? list : undefined))
    return lists[index] ? [`if (s.background === '${background}') `, ...call(alone, background, palette)] : []
  })
}

export function terminalPieces(variants: readonly Variant[], palette: Palette): Piece[] {
  const isShared = variants.every(({ terminal }) => terminal.vim.join() === terminal.nvim.join())
  const pieces = isShared
    ? callsFor('vim', variants, palette)
    : EDITORS.flatMap((editor) => inBlock(`s.only('${editor}', () => {\n`, callsFor(editor, variants, palette), '})\n'))
  return inBlock('\n// The colors of :terminal\n', pieces, '')
}
