// The arguments of `:highlight`.

export type AttributeKey =
  | 'guifg'
  | 'guibg'
  | 'guisp'
  | 'gui'
  | 'blend'
  | 'ctermfg'
  | 'ctermbg'
  | 'ctermul'
  | 'cterm'
  | 'term'
  | 'start'
  | 'stop'

/** What the GUI reads, and Neovim in true color. */
export const GUI_KEYS: readonly AttributeKey[] = ['guifg', 'guibg', 'guisp', 'gui', 'blend']

/** What a color terminal reads without true color. */
export const CTERM_KEYS: readonly AttributeKey[] = ['ctermfg', 'ctermbg', 'ctermul', 'cterm']

/** The arguments of one `:highlight` command, spelled as Vim reads them. What is missing stays as it was. */
export type HighlightArgs = Readonly<Partial<Record<AttributeKey, string>>>

export function attributeKeys(attributes: HighlightArgs): AttributeKey[] {
  return Object.keys(attributes) as AttributeKey[]
}

export function pickAttributes(attributes: HighlightArgs, keep: (key: AttributeKey) => boolean): HighlightArgs {
  const kept: Partial<Record<AttributeKey, string>> = {}
  for (const key of attributeKeys(attributes)) if (keep(key)) kept[key] = attributes[key]
  return kept
}

export function sameAttributes(first: HighlightArgs, second: HighlightArgs): boolean {
  const keys = attributeKeys(first)
  return keys.length === attributeKeys(second).length && keys.every((key) => first[key] === second[key])
}
