// Reads the notation of the samples: `«role|text»`, where a role is a key of the tables below, or a group's name.
import type { Editor } from '../model/model.js'
import type { Stack } from '../resolve/stack.js'

/** Text on the screen, and the groups that it is drawn with. */
export interface Cell extends Stack {
  readonly text: string
  readonly syntax: readonly string[]
  readonly marks: readonly string[]
}

type Roles = Readonly<Partial<Record<string, readonly [vim: string, nvim: string]>>>

/** Vim's syntax files leave some things plain that tree-sitter captures. */
const SYNTAX: Roles = {
  attr: ['PreProc', '@attribute'],
  bool: ['Boolean', '@boolean'],
  bracket: ['', '@punctuation.bracket'],
  builtin: ['Function', '@function.builtin'],
  call: ['', '@function.call'],
  char: ['Character', '@character'],
  code: ['String', '@markup.raw'],
  comment: ['Comment', '@comment'],
  const: ['Constant', '@constant'],
  def: ['Keyword', '@keyword.function'],
  define: ['Macro', '@keyword.directive.define'],
  delimiter: ['', '@punctuation.delimiter'],
  doc: ['String', '@string.documentation'],
  esc: ['SpecialChar', '@string.escape'],
  fn: ['Function', '@function'],
  for: ['Repeat', '@keyword.repeat'],
  heading: ['Title', '@markup.heading'],
  if: ['Conditional', '@keyword.conditional'],
  import: ['Include', '@keyword.import'],
  in: ['Operator', '@keyword.operator'],
  item: ['Statement', '@markup.list'],
  key: ['Keyword', '@keyword'],
  let: ['Identifier', '@keyword'],
  link: ['Underlined', '@markup.link.label'],
  member: ['', '@variable.member'],
  mod: ['StorageClass', '@keyword.modifier'],
  module: ['', '@module'],
  number: ['Number', '@number'],
  operator: ['', '@operator'],
  param: ['', '@variable.parameter'],
  prim: ['Type', '@type.builtin'],
  raise: ['Exception', '@keyword.exception'],
  return: ['Statement', '@keyword.return'],
  self: ['Identifier', '@variable.builtin'],
  str: ['String', '@string'],
  todo: ['Todo', '@comment.todo'],
  type: ['Type', '@type'],
  url: ['Float', '@markup.link.url'],
  variable: ['', '@variable'],
  // Vim has no diagnostics of its own; these are the groups that linters commonly borrow.
  errorSign: ['Error', 'DiagnosticSignError'],
  errorText: ['ErrorMsg', 'DiagnosticVirtualTextError'],
  warnSign: ['Todo', 'DiagnosticSignWarn'],
  warnText: ['WarningMsg', 'DiagnosticVirtualTextWarn'],
  infoSign: ['MoreMsg', 'DiagnosticSignInfo'],
  infoText: ['MoreMsg', 'DiagnosticVirtualTextInfo'],
  hintSign: ['Question', 'DiagnosticSignHint'],
  hintText: ['Comment', 'DiagnosticVirtualTextHint'],
  separator: ['VertSplit', 'WinSeparator'],
  space: ['SpecialKey', 'Whitespace'],
}

const UNDERLINES: Roles = {
  error: ['SpellBad', 'DiagnosticUnderlineError'],
  warn: ['SpellCap', 'DiagnosticUnderlineWarn'],
}

/** In a diff, this takes the place of the line's own color. */
const CHANGED_TEXT = 'DiffText'

const MARK = /^(error|warn|Visual|(Cur|Inc)?Search|MatchParen|Spell\w+|Cursor)$/

/** What code is made of, where a sample does not say. */
const PLAIN_CODE = [
  [/^\d/, 'number'],
  [/^\w/, 'variable'],
  [/^[()[\]{}]/, 'bracket'],
  [/^[.,:;]/, 'delimiter'],
  [/^[-+*/=<>!&|%]/, 'operator'],
] as const

const TOKEN = /«(\w+)\||»|\d[\d.]*|\w+|./gu

/** One cell for each character. */
export function cellsOf(notation: string, editor: Editor, isCode = false): Cell[] {
  const groupsOf = (roles: readonly string[]): string[] =>
    roles.map((role) => (SYNTAX[role] ?? UNDERLINES[role])?.[editor === 'vim' ? 0 : 1] ?? role).filter(Boolean)
  const open: string[] = []
  const cells: Cell[] = []
  for (const [token, role] of notation.matchAll(TOKEN)) {
    if (role !== undefined) open.push(role)
    else if (token === '»') open.pop()
    else {
      const stated = open.filter((one) => !MARK.test(one) && one !== CHANGED_TEXT)
      const implied = isCode ? PLAIN_CODE.find(([pattern]) => pattern.test(token))?.[1] : undefined
      // Captures pile up, but of Vim's syntax items only the innermost shows.
      const syntax = groupsOf(stated.length === 0 && implied ? [implied] : stated).slice(editor === 'vim' ? -1 : 0)
      const marks = groupsOf(open.filter((one) => MARK.test(one)))
      const line = open.find((one) => one === CHANGED_TEXT)
      cells.push(...[...token].map((text) => ({ text, line, syntax, marks })))
    }
  }
  return cells
}
