// What a group is for, which decides how visible it has to be.
import { memoize } from '../color/memoize.js'
import { isCapture } from '../editors/group-names.js'
import { builtInName } from '../editors/groups.js'

/** `foreign` is a group of a plugin, a syntax file or the scheme itself, whose purpose and ground we cannot know. */
export type Kind = 'fill' | 'foreign' | 'decoration' | 'margin' | 'aside' | 'comment' | 'label' | 'text'

/** Meant to hide text, or drawn only as an area or a line. */
const FILL =
  /ignore|mask|trail(ing|space)|endofbuffer|vertsplit|separator|border|shadow|fill$|sbar|thumb|scrollbar|indent|hidden|blank|whitespace|^toolbarline|^(sign|color|cursor)column|^cursorlinesign|^(l|term)?cursor(im|nc)?$|^redraw/i

/** For the editors' own groups. The first that fits decides, and any other is a label. */
const PATTERNS: readonly (readonly [Kind, RegExp])[] = [
  ['margin', /linenr/i],
  ['decoration', /nontext|specialkey|conceal|foldcolumn|linefold|inlay|unnecessary|preinsert|codelens|complhint/i],
  // Dimmed on purpose, seldom on the screen, or one character that need not be read.
  [
    'aside',
    /matchparen|folded|(line|term|bar)nc$|^tab(line|panel)$|^pmenu(extra|kind)|^debug[pb]|^diffdelete|virtual|deprecated|footer|^visualn|^toolbar|^titlebar/i,
  ],
  ['comment', /^(@?comment|@comment\.documentation|@lsp\.type\.comment)$/i],
  [
    'text',
    /^(normal(float)?|constant|string|character|number|boolean|float|identifier|function|statement|conditional|repeat|label|operator|keyword|exception|preproc|include|define|macro|precondit|type|storageclass|structure|typedef|special|specialchar|tag|delimiter|pmenu(sel)?|statusline|@(variable|keyword|function|string|type|constant|number|property)(\..*)?)$/i,
  ],
]

export const isEditorsOwn = (group: string): boolean => isCapture(group) || builtInName(group) !== undefined

export const kindOf = memoize((group: string): Kind => {
  if (FILL.test(group)) return 'fill'
  return isEditorsOwn(group) ? (PATTERNS.find(([, pattern]) => pattern.test(group))?.[0] ?? 'label') : 'foreign'
})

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
