// The few moves that the theme's tables share.
import type { Color } from '../../dsl/color.js'
import type { Attributes, Builder, Highlight, Override } from '../../dsl/types.js'
import type { Environment } from '../../model/model.js'
import type { Colors } from '../colors/colors.js'
import type { Area } from '../colors/roles.js'

/** For each group, the groups that link to it, with white space between them. */
export type Links = Readonly<Record<string, string>>

export interface GroupWriter {
  readonly highlights: (table: Readonly<Record<string, Attributes>>) => void
  readonly links: (table: Links, prefix?: string) => void
  /** Overrides a group in those of these environments that the scheme declares. */
  readonly on: (group: string, environments: readonly Environment[], override: Override) => void
  /** A group in the colors of the page, which the option `transparent` clears. */
  readonly page: (group: string) => void
  /** A group that the option `italics` slants. */
  readonly slanted: (group: string, attributes: { readonly fg?: Color; readonly style?: 'bold' }) => void
  /** A background that lets syntax colors through wherever they can be read on it. */
  readonly overlay: (group: string, area: Area) => void
  /** A curly underline. Without true color it is a straight one, with the `indexed` attributes. */
  readonly curly: (group: string, sp: Color, indexed?: Attributes) => void
}

export const words = (text = ''): string[] => text.match(/\S+/g) ?? []

export function groupWriter(s: Builder, c: Colors): GroupWriter {
  const transparent = s.option('transparent', false, 'Leave the background to the terminal.')
  const italics = s.option('italics', true, 'Use italics for comments and emphasis.')
  const declared = (wanted: readonly Environment[]): Environment[] =>
    wanted.filter((one) => s.environments.includes(one))

  function on(highlight: Highlight | undefined, environments: readonly Environment[], override: Override): void {
    if (declared(environments).length > 0) highlight?.on(declared(environments), override)
  }

  return {
    highlights(table) {
      for (const [group, attributes] of Object.entries(table)) s.highlight(group, attributes)
    },
    links(table, prefix = '') {
      for (const [target, groups] of Object.entries(table)) {
        for (const group of words(groups)) s.link(prefix + group, target)
      }
    },
    on: (group, environments, override) => on(s.get(group), environments, override),
    page(group) {
      const highlight = s.highlight(group, { fg: c.fg, bg: c.bg })
      // With no background of its own, gVim would draw the text on white. A GUI has no terminal behind it to show.
      const terminals = declared(['truecolor', 256, 16, 8])
      if (terminals.length > 0) highlight.when(transparent, true, { bg: 'none' }, terminals)
    },
    slanted(group, attributes) {
      const highlight = s.highlight(group, attributes)
      // Terminals with fewer colors are the ones that draw italics as reverse.
      const capable = declared(['gui', 'truecolor', 256])
      const style = attributes.style ? ([attributes.style, 'italic'] as const) : 'italic'
      if (capable.length > 0) highlight.when(italics, true, { style }, capable)
    },
    overlay: (group, area) => on(s.highlight(group, { bg: c[area] }), c.hidesSyntax(area), { fg: c.textOn[area] }),
    curly(group, sp, indexed = {}) {
      // A terminal that cannot color underlines reads the request as blinking or struck-out text.
      const curled = s.highlight(group, { sp, ctermul: 'none', style: 'undercurl' })
      on(curled, [256, 16, 8, 0], { ...indexed, style: 'underline' })
    },
  }
}
