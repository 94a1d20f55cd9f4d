// What an editor was seen to do with a scheme: the importer's input, wherever it comes from.
import type { AttributeKey } from '../model/attributes.js'
import type { Background, Environment, ExtraFile, Metadata, OptionValue, SchemeOption } from '../model/model.js'

/** A group's own settings. Colors are `#rrggbb` or numbers, styles are sorted lists, and what is unset is missing. */
export interface Seen extends Readonly<Partial<Record<AttributeKey, string>>> {
  readonly name: string
  readonly link?: string | undefined
  /** The GUI colors that say `fg` or `bg`, and so change with Normal while the group itself stays the same. */
  readonly follows?: Readonly<Partial<Record<AttributeKey, string>>> | undefined
}

/** By lower-case name. */
export type Groups = ReadonlyMap<string, Seen>

export interface Snapshot {
  readonly groups: Groups
  /** The same after `:highlight clear`. */
  readonly defaults: Groups
}

/** One background of a scheme, in each environment. */
export type Views = ReadonlyMap<Environment, Snapshot>

export interface Side {
  readonly background: Background
  readonly views: Views
  readonly terminal: readonly string[]
  /** How it looks with one option changed. */
  readonly variations: readonly { readonly option: SchemeOption; readonly value: OptionValue; readonly views: Views }[]
}

export interface Observed {
  readonly name: string
  /** Neovim reads other attributes in true color than Vim does. */
  readonly neovim: boolean
  readonly sides: readonly Side[]
  readonly metadata: Metadata
  readonly comments: readonly string[]
  /** Comments for the reader of the source alone. */
  readonly remarks: readonly string[]
  readonly files: readonly ExtraFile[]
  /** Vim script that sets the background, where no setting can do it as the original does. */
  readonly prologue?: string | undefined
}

/** The attributes that decide how a group looks in an environment. */
export function keysRead(environment: Environment, neovim: boolean, seen: Seen | undefined): readonly AttributeKey[] {
  if (environment === 0) return ['term']
  if (typeof environment === 'number') return ['ctermfg', 'ctermbg', 'ctermul', 'cterm']
  const direct = ['guifg', 'guibg', 'guisp', 'gui', 'blend'] as const
  if (environment === 'gui' || neovim) return direct
  return (seen?.guifg ?? seen?.guibg) ? [...direct, 'cterm'] : [...direct, 'cterm', 'ctermfg', 'ctermbg']
}

/** Whether an attribute is as the editor's default has it. */
export function isDefault(key: AttributeKey, seen: Seen | undefined, byDefault: Seen | undefined): boolean {
  const follows = seen?.follows?.[key]
  return follows === byDefault?.follows?.[key] && (follows !== undefined || seen?.[key] === byDefault?.[key])
}

export function isUntouched(
  key: string,
  { groups, defaults }: Snapshot,
  environment: Environment,
  neovim: boolean,
): boolean {
  const [seen, byDefault] = [groups.get(key), defaults.get(key)]
  if (seen?.link?.toLowerCase() !== byDefault?.link?.toLowerCase()) return false
  return seen?.link !== undefined || keysRead(environment, neovim, seen).every((one) => isDefault(one, seen, byDefault))
}
