import type { HighlightArgs } from '../model/attributes.js'
import type { Background, Environment } from '../model/model.js'
import type { Editor } from './capabilities.js'
import recorded from './defaults.json' with { type: 'json' }

/** A group as `:highlight clear` leaves it. */
export type Default = HighlightArgs & { readonly link?: string }

type Row = Readonly<Partial<Record<string, string>>>

/** Written by scripts/record-editors.mjs: for each group a row for dark, and one for light where that differs. */
const TABLE: Readonly<Record<Editor, Readonly<Record<string, readonly Row[]>>>> = recorded

function columns(row: Row, environment: Environment): (string | undefined)[] {
  const columnsOf = {
    gui: [row.gui ?? row.truecolor],
    truecolor: [row[256], row.truecolor],
    256: [row[256]],
    16: [row[16] ?? row[256]],
    8: [row[8] ?? row[16] ?? row[256]],
    0: [row[0]],
  }
  return columnsOf[environment]
}

export function defaultGroups(editor: Editor, environment: Environment, background: Background): [string, Default][] {
  return Object.entries(TABLE[editor]).map(([name, rows]) => {
    const row = rows.at(background === 'dark' ? 0 : -1) ?? {}
    const pairs = columns(row, environment).join(' ').match(/\S+/g) ?? []
    return [name, Object.fromEntries(pairs.map((pair) => pair.split('='))) as Default]
  })
}
