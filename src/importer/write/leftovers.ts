// The defaults that a scheme keeps from the other background, for the editor that gets a copy of its look.
import { BACKGROUNDS } from '../../model/model.js'
import { code, commentLines } from '../code.js'
import type { Observed } from '../observe/observed.js'
import { statementsOf } from '../state/statements.js'
import { inBlock, statementPieces, type BodyContext, type Piece } from './body.js'

const REMARK = [
  "The original leaves these to its editor's defaults for the 'background' that it finds, and this keeps it so.",
  'For one look, remove this block and the setting setBackground.',
]

const raw = (line: string): string => `s.raw({ vim: ${code(line)}, vim9: ${code(line)} })\n`

export function leftoverPieces({ variants: [variant], derive }: Observed, { palette, options }: BodyContext): Piece[] {
  if (!variant?.leftovers) return []
  const usual = new Set(statementsOf({ ...variant, variations: [] }, derive).map((one) => JSON.stringify(one)))
  const pieces = statementsOf({ ...variant, snapshots: variant.leftovers, variations: [] }, derive)
    .filter((statement) => statement.editor === 'vim' && !usual.has(JSON.stringify(statement)))
    .flatMap((statement) => statementPieces([statement], 'c', palette, options))
  const other = BACKGROUNDS.find((background) => background !== variant.background)
  const opening = `\n${commentLines(REMARK)}s.only('vim', () => {\n${raw(`if &background ==# '${other}'`)}`
  return inBlock(opening, pieces, `${raw('endif')}})\n`)
}
