import { stripVTControlCharacters } from 'node:util'

/** Lines up cells in columns. Cells may be colored; a column with nothing in it is left out. */
export function table(
  rows: readonly (readonly string[])[],
  rightAligned: (column: number) => boolean = () => false,
): string {
  const width = (cell = ''): number => stripVTControlCharacters(cell).length
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, width(row[column])), 0),
  )
  const padded = (cell: string, column: number): string[] => {
    const padding = ' '.repeat((widths[column] ?? 0) - width(cell))
    return widths[column] === 0 ? [] : [rightAligned(column) ? padding + cell : cell + padding]
  }
  return rows.map((row) => `  ${row.flatMap(padded).join('  ')}`.trimEnd()).join('\n')
}
