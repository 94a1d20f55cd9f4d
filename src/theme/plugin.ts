// Plugins, as data. A table names the groups whose default is a fixed color, a link to Normal, or a link that means
// something else in this theme; the plugin links the rest to groups that the theme defines.
import type { Links } from './groups/writer.js'
import type { Accent } from './palette.js'

export interface Plugin {
  /** What the names of its groups start with. */
  readonly prefix: string
  readonly links?: Links
  /** Groups that ask for a color by its name. */
  readonly text?: Readonly<Partial<Record<Accent, string>>>
  /** Groups that are a block of color. */
  readonly blocks?: Readonly<Partial<Record<Accent, string>>>
}

/** The kinds of completion items in the Language Server Protocol. */
export const COMPLETION_KINDS: Links = {
  Function: 'KindFunction KindMethod KindConstructor',
  Type: 'KindClass KindEnum KindInterface KindStruct',
  Identifier: 'KindField KindProperty KindVariable',
  Constant: 'KindConstant KindEnumMember',
  Keyword: 'Kind',
  String: 'KindSnippet',
}
