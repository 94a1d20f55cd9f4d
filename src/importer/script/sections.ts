// The order of the groups in an imported source, and the headings that they stand under.
import { memoize } from '../../color/memoize.js'
import { builtInName } from '../../editors/groups.js'
import { groupBy } from '../../model/group-by.js'

const words = (text: string): string[] => text.toLowerCase().split(/\s+/)

/** Each name also stands for the built-in groups that begin with it. */
const EDITOR =
  words(`Normal Cursor lCursor Visual Search IncSearch CurSearch MatchParen LineNr SignColumn Fold ColorColumn
  NonText SpecialKey Whitespace EndOfBuffer Conceal StatusLine VertSplit Win Tab Toolbar Pmenu Popup WildMenu Title
  Directory Msg Message ModeMsg MoreMsg Question WarningMsg ErrorMsg QuickFixLine Diff Spell Diagnostic Lsp`)

const SYNTAX = words(`Comment Constant String Character Number Boolean Float Identifier Function Statement Conditional
  Repeat Label Operator Keyword Exception PreProc Include Define Macro PreCondit Type StorageClass Structure Typedef
  Special SpecialChar Tag Delimiter SpecialComment Debug Underlined Ignore Error Todo Added Changed Removed`)

/** Many plugins' names start with one of these, so the next word is a part of the name too. */
const COMMON_FIRST_WORD = words(`Git Nvim Neo Lsp Mini Indent Vim Tree Treesitter Rainbow Which Render Better Quick Easy
  Ctrl NERD TS Blink multiple`)

/** Groups that start with one of these are no plugin's family: `ErrorText` and `ErrorFloat` only share a word. */
const PLAIN_WORDS = words(`Error Warning Warn Info Information Hint Ok Current Cursor Status Sign Match Virtual
  Definition References Inlay Float Normal Type Visual Search Tab Win Line Extra Debug`)

/** Lowercase groups are a language's, but for those of these plugins. */
const LOWERCASE_PLUGINS = words(`netrw health plug packer denite defx agit fugitive illuminated multipleCursors semshi
  chromatica jedi llama startify vimfiler`)

/** Syntax files that go by a short name, and families that belong to another. */
const FULL_NAMES: ReadonlyMap<string, string> = new Map([
  ['js', 'javascript'],
  ['mkd', 'markdown'],
  ['hs', 'haskell'],
  ['kt', 'kotlin'],
  ['qf', 'quickfix'],
  ['ibl', 'IndentBlankline'],
])

/** The groups that Neovim's LSP client has or once had. Plugins have names such as `LspSaga` too. */
const OF_LSP = /^(Diagnostic|Lsp(Diag|Error|Warning|Info|Hint|Float|Kind|Reference|Semantic|Signature|CodeLens|Inlay))/i

/** A heading needs so many groups. */
const SMALLEST_SECTION = 2

const FIXED = [
  'Editor',
  'Syntax',
  "The theme's own groups",
  'Diagnostics and LSP',
  'Tree-sitter',
  'Semantic tokens',
] as const

export interface Section {
  readonly title: string
  readonly groups: readonly string[]
}

/** A built-in group's place among the others. */
function placeOf(group: string): number {
  const key = group.toLowerCase()
  if (SYNTAX.includes(key)) return EDITOR.length + 1 + SYNTAX.indexOf(key)
  if (key.startsWith('@') || !builtInName(key)) return EDITOR.length + SYNTAX.length + 1
  const place = EDITOR.findIndex((start) => key.startsWith(start))
  return place < 0 ? EDITOR.length : place
}

const rankOf = memoize((group: string) => `${String(placeOf(group)).padStart(3)}${group.toLowerCase()}`)

export function naturally(first: string, second: string): number {
  return rankOf(first) < rankOf(second) ? -1 : 1
}

/** `NvimTreeFolder` has Nvim, Tree and Folder, and `ALEError` has ALE and Error. */
const wordsIn = (group: string): string[] => group.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g) ?? [group]

function fixedSection(group: string, isOwn: (word: string) => boolean): (typeof FIXED)[number] | undefined {
  if (group.startsWith('@')) return group.startsWith('@lsp') ? 'Semantic tokens' : 'Tree-sitter'
  if (SYNTAX.includes(group.toLowerCase())) return 'Syntax'
  // The names that nvim-treesitter gave its captures before they had an `@`.
  if (/^TS(?!Rainbow)[A-Z]/.test(group)) return 'Tree-sitter'
  if (OF_LSP.test(group) || (builtInName(group) && group.startsWith('Lsp'))) return 'Diagnostics and LSP'
  if (builtInName(group)) return 'Editor'
  return /^[A-Z]/.test(group) && isOwn(wordsIn(group)[0] ?? '') ? "The theme's own groups" : undefined
}

function prefixOf(group: string): string {
  const [first = '', second = ''] = wordsIn(group.replace(/^javaScript/, 'javascript'))
  const isLanguage = first === 'vim'
  const hasTwoWords = COMMON_FIRST_WORD.includes(first.toLowerCase()) && !isLanguage
  return hasTwoWords
    ? first + second.charAt(0).toUpperCase() + second.slice(1)
    : (FULL_NAMES.get(first.toLowerCase()) ?? first)
}

/** A plugin's name may be longer than its first word, as far as all of its groups start alike. */
function titleOf(groups: readonly string[]): string {
  const prefixes = groups.map(prefixOf)
  const lowercase = prefixes.find((prefix) => /^[a-z]/.test(prefix))
  const [prefix = ''] = prefixes
  if (lowercase && !LOWERCASE_PLUGINS.includes(lowercase.toLowerCase())) return `Language: ${lowercase}`
  if (prefix === 'Diff') return 'Language: diff'
  const own = wordsIn(groups[0] ?? '')
  const longer = own.slice(0, 2).join('')
  const isShared = own.length > 2 && groups.length > 3 && groups.every((group) => group.startsWith(longer))
  // These words start the names of a plugin's groups, as in `CmpItemKind`, and are no part of its own.
  const isName = isShared && longer.startsWith(prefix) && !/(Item|Sign)$/.test(longer)
  return `Plugin: ${isName ? longer : prefix}`
}

/** `isOwn` says whether a word is the theme's name, or that of one of its colors. */
export function sectionsOf(groups: readonly string[], isOwn: (word: string) => boolean): Section[] {
  const byFixed = groupBy(groups.toSorted(naturally), (group) => fixedSection(group, isOwn))
  // Group names ignore case, so `DiffAdded` belongs with `diffFile`.
  const families = [...groupBy(byFixed.get(undefined) ?? [], (group) => prefixOf(group).toLowerCase())]
  const byHeading = groupBy(
    families,
    ([prefix, own]) => own.length >= SMALLEST_SECTION && !PLAIN_WORDS.includes(prefix),
  )
  const sections = (byHeading.get(true) ?? [])
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, own]) => ({ title: titleOf(own), groups: own }))
  return [
    ...FIXED.map((title) => ({ title, groups: byFixed.get(title) ?? [] })),
    ...sections.filter(({ title }) => title.startsWith('Language')),
    ...sections.filter(({ title }) => title.startsWith('Plugin')),
    { title: 'Other languages and plugins', groups: (byHeading.get(false) ?? []).flatMap(([, own]) => own) },
  ].filter((section) => section.groups.length > 0)
}
