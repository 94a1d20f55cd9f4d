// The one table of what each editor understands. The planner guards lines by it, and `resolve` skips them by it.
import { attributeKeys, type AttributeKey } from '../model/attributes.js'
import type { Environment, HighlightEntry, LinkEntry } from '../model/model.js'
import type { Style } from '../model/styles.js'

/** An editor: `'vim'` is Vim 9.1, and `'nvim'` is Neovim 0.10. */
export type Editor = 'vim' | 'vim-9.0' | 'nvim' | 'nvim-0.7'

export const EDITORS: readonly Editor[] = ['vim', 'vim-9.0', 'nvim', 'nvim-0.7']

export type Feature =
  'vim' | 'nvim' | 'captures' | 'hyphens' | 'ctermul' | 'underlines' | 'vimUnderlines' | 'oldUnderlines'

interface Capability {
  /** How legacy Vim script asks for it. */
  readonly test: string
  readonly editors: readonly Editor[]
}

export const FEATURES: Readonly<Record<Feature, Capability>> = {
  vim: { test: "!has('nvim')", editors: ['vim', 'vim-9.0'] },
  nvim: { test: "has('nvim')", editors: ['nvim', 'nvim-0.7'] },
  captures: { test: "has('nvim-0.8')", editors: ['nvim'] },
  hyphens: { test: "has('nvim-0.10')", editors: ['nvim'] },
  ctermul: { test: "!has('nvim') && has('patch-8.2.0863')", editors: ['vim', 'vim-9.0'] },
  underlines: { test: "has('nvim') ? has('nvim-0.8') : has('patch-9.0.0007')", editors: ['vim', 'vim-9.0', 'nvim'] },
  vimUnderlines: { test: "!has('nvim') && has('patch-9.0.0007')", editors: ['vim', 'vim-9.0'] },
  oldUnderlines: { test: "has('nvim-0.7') && !has('nvim-0.8')", editors: ['nvim-0.7'] },
}

/** Attributes that give E423 elsewhere. */
export const ATTRIBUTE_FEATURES: Readonly<Partial<Record<AttributeKey, Feature>>> = {
  ctermul: 'ctermul',
  blend: 'nvim',
}

/** The newer underlines, and Neovim 0.7's names for them. */
export const OLD_UNDERLINE_NAMES: Readonly<Partial<Record<Style, string>>> = {
  underdouble: 'underlineline',
  underdotted: 'underdot',
  underdashed: 'underdash',
}

export function isNeovim(editor: Editor): boolean {
  return editor.startsWith('nvim')
}

function supports(editor: Editor, feature: Feature | undefined): boolean {
  return feature === undefined || FEATURES[feature].editors.includes(editor)
}

/** What an editor needs in order to accept the entry's group names without W18. */
export function featureOfNames(entry: HighlightEntry | LinkEntry): Feature | undefined {
  const names = entry.kind === 'link' ? entry.group + entry.target : entry.group
  if (!/[@.-]/.test(names)) return undefined
  return names.includes('-') ? 'hyphens' : 'captures'
}

/** Whether any part of the entry reaches the editor. */
export function accepts(editor: Editor, entry: HighlightEntry | LinkEntry): boolean {
  if (!supports(editor, featureOfNames(entry))) return false
  return (
    entry.kind === 'link' || attributeKeys(entry.attributes).some((key) => supports(editor, ATTRIBUTE_FEATURES[key]))
  )
}

/** Neovim assumes 256 colors in every terminal. */
export function hasEnvironment(editor: Editor, environment: Environment): boolean {
  return !isNeovim(editor) || typeof environment === 'string' || environment === 256
}
