// What a group is for, which decides how visible it has to be. Plugins' groups are known only by their names.
import { builtInName } from '../editors/groups.js'
import type { Look } from '../resolve/look.js'

/** From the gentlest to the strictest. */
const KINDS = ['fill', 'decoration', 'aside', 'comment', 'label', 'text'] as const

export type Kind = (typeof KINDS)[number]

const PATTERNS: readonly (readonly [Kind, RegExp])[] = [
  // Meant to vanish, or drawn only as an area or a line.
  [
    'fill',
    /ignore|endofbuffer|vertsplit|separator|border|shadow|fill$|sbar|thumb|scrollbar|indent|hidden|blank|whitespace|^toolbarline|^(sign|color|cursor)column|^cursorline$|^cursorlinesign|^(l|term)?cursor(im|nc)?$|^redraw/i,
  ],
  [
    'decoration',
    /nontext|specialkey|conceal|linenr(above|below)?$|foldcolumn|linefold|ghost|inlay|blame|backdrop|dim|shade|guide|marker|unnecessary|preinsert|codelens/i,
  ],
  // Dimmed on purpose, beside what matters.
  [
    'aside',
    /folded|(line|term|bar)nc$|^tabline$|^tabpanel$|^pmenu(extra|kind)|^debugpc|^diffdelete|virtualtext|inactive|deprecated/i,
  ],
  ['comment', /comment/i],
  [
    'text',
    /^(normal(float)?|constant|string|character|number|boolean|float|identifier|function|statement|conditional|repeat|label|operator|keyword|exception|preproc|include|define|macro|precondit|type|storageclass|structure|typedef|special|specialchar|tag|delimiter|pmenu(sel)?|statusline|@(variable|keyword|function|string|type|constant|number|property)(\..*)?)$/i,
  ],
]

export function kindsOfGroups(): (look: Look) => Kind {
  const known = new Map<string, Kind>()
  const byName = (name: string): Kind => {
    const kind = known.get(name) ?? PATTERNS.find(([, pattern]) => pattern.test(name))?.[0] ?? 'label'
    known.set(name, kind)
    return kind
  }
  // A plugin's group that links to a quiet one is meant to be quiet. A built-in group has a job of its own.
  return ({ name, links }) => {
    if (links.length === 0 || (builtInName(name) && !name.startsWith('@'))) return byName(name)
    return KINDS.find((kind) => [name, ...links].some((one) => byName(one) === kind)) ?? 'label'
  }
}

/** The groups of code that a reader tells apart by color. */
export const SYNTAX = [
  'Normal',
  'Comment',
  'Constant',
  'String',
  'Identifier',
  'Function',
  'Statement',
  'PreProc',
  'Type',
  'Special',
]
