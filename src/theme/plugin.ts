// Plugins, as data. A table names the groups whose default is a fixed color, a link to Normal, or a link that means
// something else in this theme; the plugin links the rest to groups that the theme defines.
import type { Colors } from './colors/colors.js'
import { words, type GroupWriter, type Links } from './groups/writer.js'
import { ACCENTS, type Accent } from './palette.js'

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

export function definePlugin(
  define: GroupWriter,
  c: Colors,
  { prefix, links = {}, text = {}, blocks = {} }: Plugin,
): void {
  define.links(links, prefix)
  for (const accent of ACCENTS) {
    for (const name of words(text[accent])) define.highlights({ [prefix + name]: { fg: c[accent] } })
    for (const name of words(blocks[accent])) {
      define.highlights({ [prefix + name]: { fg: c.bg, bg: c[accent], style: 'bold' } })
    }
  }
}
