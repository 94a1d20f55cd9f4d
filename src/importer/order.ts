import { builtInName } from '../editors/groups.js'

const words = (text: string): string[] => text.toLowerCase().split(/\s+/)

/** Each name also stands for the built-in groups that begin with it. */
const EDITOR =
  words(`Normal Cursor lCursor Visual Search IncSearch CurSearch MatchParen LineNr SignColumn Fold ColorColumn
  NonText SpecialKey Whitespace EndOfBuffer Conceal StatusLine VertSplit Win Tab Toolbar Pmenu Popup WildMenu Title
  Directory Msg Message ModeMsg MoreMsg Question WarningMsg ErrorMsg QuickFixLine Diff Spell Diagnostic Lsp`)

const SYNTAX = words(`Comment Constant String Character Number Boolean Float Identifier Function Statement Conditional
  Repeat Label Operator Keyword Exception PreProc Include Define Macro PreCondit Type StorageClass Structure Typedef
  Special SpecialChar Tag Delimiter SpecialComment Debug Underlined Ignore Error Todo Added Changed Removed`)

export const SECTIONS = ['Editor', 'Syntax', 'Tree-sitter and LSP', 'File types and plugins'] as const

/** The section of a group, and its place in it. */
export function placeOf(group: string): readonly [section: number, place: number] {
  const key = group.toLowerCase()
  if (SYNTAX.includes(key)) return [1, SYNTAX.indexOf(key)]
  if (key.startsWith('@')) return [2, 0]
  if (!builtInName(key)) return [3, 0]
  const place = EDITOR.findIndex((start) => key.startsWith(start))
  return [0, place < 0 ? EDITOR.length : place]
}

export function naturally(first: string, second: string): number {
  const [[a, b], [c, d]] = [placeOf(first), placeOf(second)]
  return a - c || b - d || (first.toLowerCase() < second.toLowerCase() ? -1 : 1)
}
