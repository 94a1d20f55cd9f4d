// Lays the samples out as the screen of an editor.
import type { Editor } from '../model/model.js'
import { cellsOf, type Cell } from './cells.js'
import { MENU, MESSAGE, TABS, WINDOWS, type Line, type Sample } from './samples.js'

/** Neighboring cells with the same groups, and the column at which they start. */
export interface Run extends Cell {
  readonly column: number
}

export interface Screen {
  readonly columns: number
  readonly rows: readonly (readonly Run[])[]
}

const WINDOW_WIDTH = 52

/** Cuts a row to a width, or fills it up. */
function fitted(cells: readonly Cell[], width: number, text = ' ', group?: string): Cell[] {
  const filler: Cell = { text, syntax: group ? [group] : [], marks: [] }
  return Array.from({ length: width }, (_, column) => cells[column] ?? filler)
}

function gutter({ kind }: Sample, { sign, line, filler }: Line, number: number, folded: boolean): string {
  const current = line === 'CursorLine'
  const blank = kind === 'diff' ? 'FoldColumn' : current ? 'CursorLineSign' : 'SignColumn'
  const numbers = folded ? 'Folded' : current ? 'CursorLineNr' : 'LineNr'
  return `${sign ?? `«${blank}|  »`}«${numbers}|${String(filler ? '' : number).padStart(3)} »`
}

function lineOf(sample: Sample, line: Line, number: number, editor: Editor): Cell[] {
  const left = cellsOf(gutter(sample, line, number, line.folds !== undefined), editor)
  const width = WINDOW_WIDTH - left.length
  if (line.filler) return [...left, ...fitted([], width, '-', 'DiffDelete')]
  if (line.folds !== undefined) {
    const summary = cellsOf(`«Folded|+--  ${line.folds} lines: ${line.text}»`, editor)
    return [...left, ...fitted(summary, width, editor === 'vim' ? '-' : '·', 'Folded')]
  }
  const text = fitted(cellsOf(line.text, editor, sample.kind !== 'prose'), width)
  return [...left, ...text.map((cell) => ({ ...cell, line: cell.line ?? line.line }))]
}

const inArea = (cells: readonly Cell[], area: string, editor: Editor): Cell[] =>
  cells.map((cell) => (editor === 'nvim' ? { ...cell, area } : cell))

function windowOf(sample: Sample, height: number, editor: Editor): Cell[][] {
  const current = sample === WINDOWS[0]?.[0]
  let number = 1
  const rows = sample.lines.map((given) => {
    const line = typeof given === 'string' ? { text: given } : given
    const row = lineOf(sample, line, number, editor)
    number += line.folds ?? (line.filler ? 0 : 1)
    return row
  })
  while (rows.length < height) rows.push(fitted(cellsOf('«EndOfBuffer|~»', editor), WINDOW_WIDTH, ' ', 'EndOfBuffer'))
  for (const [i, item] of current ? MENU.lines.entries() : []) {
    const cells = cellsOf(item, editor)
    rows[MENU.row + i]?.splice(MENU.column, cells.length, ...cells)
  }
  const [group, name, ruler] = current
    ? ['StatusLine', `${sample.file} [+]`, '15,32    All ']
    : ['StatusLineNC', sample.file, '1,1      All ']
  const status = cellsOf(`«${group}| ${name}${ruler.padStart(WINDOW_WIDTH - name.length - 1)}»`, editor)
  return [...rows.map((row) => (current ? row : inArea(row, 'NormalNC', editor))), status]
}

function windowsOf(pair: readonly [Sample, Sample], editor: Editor, stacked: boolean): Cell[][] {
  const height = Math.max(...pair.map(({ lines }) => lines.length))
  const [left = [], right = []] = pair.map((sample) => windowOf(sample, height, editor))
  if (stacked) return [...left, ...right]
  // Between two status lines, the left one goes on in place of the separator.
  return left.map((row, i) => [
    ...row,
    ...(i < height ? cellsOf('«separator|│»', editor) : row.slice(-1)),
    ...(right[i] ?? []),
  ])
}

function runsOf(cells: readonly Cell[]): Run[] {
  const keyOf = ({ area, line, syntax, marks }: Cell): string => [area, line, syntax, marks].join('/')
  const runs: Run[] = []
  for (const [column, cell] of cells.entries()) {
    const last = runs.at(-1)
    if (last && keyOf(last) === keyOf(cell)) runs[runs.length - 1] = { ...last, text: last.text + cell.text }
    else runs.push({ ...cell, column })
  }
  return runs
}

/** With `stacked`, every split is horizontal, which halves the width. */
export function screenOf(editor: Editor, stacked = false): Screen {
  const columns = stacked ? WINDOW_WIDTH : 2 * WINDOW_WIDTH + 1
  const rows = [
    fitted(cellsOf(TABS, editor), columns, ' ', 'TabLineFill'),
    ...WINDOWS.flatMap((pair) => windowsOf(pair, editor, stacked)),
    inArea(fitted(cellsOf(MESSAGE, editor), columns), 'MsgArea', editor),
  ]
  return { columns, rows: rows.map(runsOf) }
}
